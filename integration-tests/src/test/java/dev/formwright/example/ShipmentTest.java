package dev.formwright.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwright.example.hr.Shipment;
import dev.formwright.example.hr.ShipmentForm;
import dev.formwright.runtime.form.FormState;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  @ParameterizedTest
  @CsvSource({"COURIER, true", "PICKUP, false"})
  void theAddressShowsForACourierOnly(Shipment.Delivery delivery, boolean shown) {
    FormState state =
        ShipmentForm.schema().formState(Shipment.builder().delivery(delivery).toJson());

    assertThat(state.field("/address").isVisible()).isEqualTo(shown);
  }

  @Test
  void saysWhichConditionRequiresAField() {
    assertThatThrownBy(
            Shipment.builder().delivery(Shipment.Delivery.COURIER).orderId("A-17")::build)
        .hasMessageContaining("/address/city: Required when delivery is \"courier\"");
  }
}
