package com.acme.shop;

import com.acme.model.Item;
import lombok.Value;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.factory.Mappers;

public final class Shop {
  private Shop() {}

  @Value
  public static class Row {
    String issuer;
    Item item;
  }

  @Mapper
  public interface Rows {
    Row toRow(Invoice invoice);

    @Mapping(target = "without", ignore = true)
    Invoice toInvoice(Row row);
  }

  public static void main(String[] arguments) {
    Rows rows = Mappers.getMapper(Rows.class);
    Item item = Item.builder().id("i1").title("Atlas").kind(Item.Kind.DIGITAL).build();
    Invoice invoice = rows.toInvoice(new Row("Acme", item));
    System.out.println("by plugin: " + rows.toRow(invoice).getIssuer() + " " + invoice.toJsonString());
  }
}
