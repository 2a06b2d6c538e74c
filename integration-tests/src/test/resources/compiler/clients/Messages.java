import static acme.Offer.HasBonus.*;
import static acme.Offer.Schedule.*;

import acme.*;
import acme.shop.*;
import com.fasterxml.jackson.databind.node.*;
import dev.formwright.runtime.*;
import java.math.*;
import java.time.*;
import java.util.*;
import java.util.function.*;

class Messages {
  void hidden() {
    Offer.builder()
        .name("Al").schedule(FULL_TIME).hasBonus(NO)
        .bonus(500) // error: bonus is only allowed when hasBonus is YES | offer.schema.json:31
        .build();
  }

  void missing() {
    Offer.builder()
        .schedule(FULL_TIME).hasBonus(NO)
        .build(); // error: name is required | offer.schema.json:4
    Offer.builder()
        .name("Al").schedule(FULL_TIME).hasBonus(YES)
        .build(); // error: bonus is required when hasBonus is YES | offer.schema.json:30
  }

  void limits() {
    Offer.builder().schedule(PART_TIME).hasBonus(NO)
        .name("A") // error: name must have at least 2 characters | offer.schema.json:6
        .hours(30.5) // error: hours must be at most 30 when schedule is PART_TIME | offer.schema.json:35
        .plan(Offer.Plan.PLUS) // error: plan cannot be PLUS when schedule is PART_TIME | offer.schema.json:35
        .start(LocalDate.of(2024, 12, 31)) // error: start must be on or after 2025-01-01 | offer.schema.json:14
        .tags(List.of("a", "long")) // error: tags[1] must have at most 3 characters | offer.schema.json:17
        .build();
  }

  void rules() {
    Offer.builder().name("Al").schedule(FULL_TIME).hasBonus(YES).salary(100)
        .bonus(101) // error: bonus must satisfy | offer.schema.json:50 | A bonus is at most the salary.
        .allowance(11) // error: allowance must equal salary / 10; here the rule gives 10 | offer.schema.json:12
        .build();
  }

  void nested() {
    Offer.builder().name("Al").schedule(FULL_TIME).hasBonus(NO)
        .desk(desk -> desk.atOffice(false)
            .city("Porto")) // error: desk.city is | desk.atOffice is | offer.schema.json:24
        .build();
    Offer.builder().name("Al").schedule(FULL_TIME).hasBonus(NO)
        .desk(Offer.Desk.builder().atOffice(true))
        .build(); // error: desk.city is required when desk.atOffice is true
    Offer.Desk.builder().city("Porto").build(); // error: atOffice is required | offer.schema.json:20
  }

  void plainSchemasInYamlAndOtherFiles() {
    Order.builder().weight(100).build(); // error: pallet is required when weight is at least 100 | shop/order.schema.yaml:27
    Order.builder().weight(1).courier("c")
        .lines(List.of(new Line("A", 1), new Line("B", 0))) // error: lines[1].count must be at least 1 | line.json:8
        .prices(Map.of("net", new BigDecimal("-0.01"))) // error: prices."net" must be at least 0 | shop/order.schema.yaml:18
        .contact(new Order.Contact.StringValue("nobody")) // error: contact must match exactly one of its alternatives
        .build();
  }

  void stagedBuilders() {
    Line.builder()
        .sku("a") // error: sku must match ^[A-Z]+$ | line.json:7
        .count(1)
        .build();
  }

  void theRemoteProfile() {
    Trip.builder().by(Trip.By.AIR)
        .seat("") // error: seat must not be empty when by is AIR
        .build();
  }

  @SuppressWarnings("formwright")
  void onPurpose() {
    Offer.builder().build();
  }

  void onPurposeForOneVariable() {
    @SuppressWarnings({"unused", "formwright"})
    Runnable refused = () -> Offer.builder().build();
  }
}
