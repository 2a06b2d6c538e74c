package com.acme.stock;

import dev.formwright.runtime.GenerateFromSchema;
import lombok.Value;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.factory.Mappers;

@GenerateFromSchema("schemas/item.schema.json")
public final class Stock {
  private Stock() {}

  @Value
  public static class Row {
    String id;
    String title;
    Item.Kind kind;
  }

  @Mapper
  public interface Rows {
    Row toRow(Item item);

    @Mapping(target = "without", ignore = true)
    Item toItem(Row row);
  }

  public static void main(String[] arguments) {
    Rows rows = Mappers.getMapper(Rows.class);
    Item item = rows.toItem(new Row("i2", "Index", Item.Kind.PRINTED));
    System.out.println("by processor: " + rows.toRow(item).getKind().name() + " " + item.toJsonString());
  }
}
