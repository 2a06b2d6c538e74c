package dev.formwright.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwright.example.hr.Shipment;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShipmentTest {
  @Test
  void buildsFromAFieldMap() {
    Shipment shipment =
        Shipment.builder()
            .delivery(Shipment.Delivery.COURIER)
            .orderId("A-17")
            .address(Shipment.Address.builder().city("Duhok").build())
            .weights(List.of(new BigDecimal("2.5")))
            .build();

    assertThat(shipment.toJsonString())
        .isEqualTo(
            """
            {"delivery":"courier","orderId":"A-17","address":{"city":"Duhok"},"weights":[2.5]}""");
    assertThat(Shipment.fromJson(shipment.toJson())).isEqualTo(shipment);
  }

  @Test
  void saysWhichConditionRequiresAField() {
    assertThatThrownBy(
            Shipment.builder().delivery(Shipment.Delivery.COURIER).orderId("A-17")::build)
        .hasMessageContaining("/address/city: Required when delivery is \"courier\"");
  }
}
