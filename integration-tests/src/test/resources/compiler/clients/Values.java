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

class Values {
  static final int WEEK = 5 * 8;
  static final LocalDate LAST_YEAR = LocalDate.parse("2025-06-01").minusYears(1);
  static final Offer TEMPLATE = Offer.builder().name("Al").schedule(FULL_TIME).hasBonus(NO).build();
  static final ValidationOptions LENIENT = ValidationOptions.defaults().withAllowForbiddenValues(true);
  static int changing = 50;

  void constants() {
    TEMPLATE.toBuilder().hours(WEEK).build();
    TEMPLATE.toBuilder().hours(WEEK + 1).build(); // error: hours
    TEMPLATE.toBuilder().hours((int) 40.9).build();
    TEMPLATE.toBuilder().hours(81 / 2).build();
    TEMPLATE.toBuilder().hours(81 / 2.0).build(); // error: hours
    TEMPLATE.toBuilder().hours(Integer.MAX_VALUE + 1).build();
    TEMPLATE.toBuilder().hours(BigDecimal.valueOf(4001, 2)).build(); // error: hours
    TEMPLATE.toBuilder().hours(changing).build();
    TEMPLATE.toBuilder().start(LAST_YEAR).build(); // error: start
    TEMPLATE.toBuilder().start(LocalDate.now()).build();
    TEMPLATE.toBuilder().name("A" + 1).build();
    TEMPLATE.toBuilder().name("" + 'A').build(); // error: name
  }

  void unknownValues(long amount, Long maybe, String text, List<String> tags, String[] array, boolean flag) {
    TEMPLATE.toBuilder().bonus(amount).build(); // error: bonus is only allowed
    TEMPLATE.toBuilder().bonus(maybe).build();
    TEMPLATE.toBuilder().bonus(Objects.requireNonNull(maybe)).build(); // error: bonus is only allowed
    TEMPLATE.toBuilder().bonus(flag ? 5L : null).build();
    TEMPLATE.toBuilder().hasBonus(YES).bonus(maybe).build();
    TEMPLATE.toBuilder().hasBonus(YES).salary(maybe).build(); // error: bonus is required
    TEMPLATE.toBuilder().hasBonus(YES).bonus((Long) null).build(); // error: bonus is required
    TEMPLATE.toBuilder().hasBonus(YES).bonus(5000).salary(amount).build();
    TEMPLATE.toBuilder().schedule(PART_TIME).note(text).build(); // error: note is
    TEMPLATE.toBuilder().tags(tags).build();
    TEMPLATE.toBuilder().tags(List.of(array)).build();
    TEMPLATE.toBuilder().tags(List.of(text, text, text)).build(); // error: tags must have at most 2 items
    TEMPLATE.toBuilder().hours(flag ? 40 : 50).build();
    TEMPLATE.toBuilder().hours(flag ? 45 : 50).build(); // error: hours
  }

  void unknownConditions(Offer.Schedule schedule, Offer.HasBonus bonus, Trip.By by, long weight) {
    TEMPLATE.toBuilder().schedule(schedule).hours(35).build();
    TEMPLATE.toBuilder().hasBonus(bonus).bonus(5).build();
    TEMPLATE.toBuilder().schedule(schedule).hours(45).build(); // error: at most 40 | Or else, hours must be at most 30
    TEMPLATE.toBuilder().hasBonus(bonus).bonus(5000).build(); // error: bonus is only allowed | Or else, bonus must satisfy
    Trip.builder().by(by).seat("1A").build();
    Trip.builder().by(by).build(); // error: seat is required when by is AIR | Or else, berth is required
    Order.builder().weight(weight).courier("c").build();
    Order.builder().weight(weight).build(); // error: courier is required | Or else, pallet is required
  }

  void edits(long salary, String name, Offer.HasBonus bonus, Schema live) {
    Offer.builder().name("Al").schedule(FULL_TIME).withDefaults().build();
    Offer.builder().name("Al").schedule(FULL_TIME).withDefaults().bonus(5).build(); // error: bonus is only allowed
    TEMPLATE.toBuilder().without("has_bonus").build(); // error: hasBonus is required
    TEMPLATE.toBuilder().without("hasBonus").build(); // error: hasBonus is required
    TEMPLATE.toBuilder().bonus(5).without("bonus").build();
    TEMPLATE.toBuilder().bonus(5).withoutBonus().build();
    TEMPLATE.toBuilder().bonus(5).withoutHours().build(); // error: bonus is only allowed
    TEMPLATE.toBuilder().bonus(5).without(name).build();
    TEMPLATE.toBuilder().salary(9000).build(); // error: allowance is required
    TEMPLATE.toBuilder().salary(9000).allowance(1).withForcedValues().build();
    TEMPLATE.toBuilder().salary(salary).allowance(1).withForcedValues().salary(9000).build();
    TEMPLATE.toBuilder().salary(salary).hours(50).withForcedValues().build(); // error: hours
    TEMPLATE.toBuilder().hours(50).withForcedValues(live, LENIENT).build();
    TEMPLATE.toBuilder().bonus(5).withoutHiddenValues().build();
    TEMPLATE.toBuilder().bonus(5).hasBonus(bonus).withoutHiddenValues().hasBonus(NO).build();
    TEMPLATE.toBuilder().name(name).hours(50).withoutHiddenValues().build(); // error: hours
  }

  void runTime(ValidationOptions options, Schema live, Offer read) {
    TEMPLATE.toBuilder().overtime(1_000_000).build();
    TEMPLATE.toBuilder().badge("any").build();
    TEMPLATE.toBuilder().badge("any").hours(50).build(); // error: hours
    TEMPLATE.toBuilder().hours(50).build(live);
    TEMPLATE.toBuilder().bonus(5).build(options);
    TEMPLATE.toBuilder().bonus(5).build(LENIENT);
    TEMPLATE.toBuilder().bonus(5).build(ValidationOptions.defaults()); // error: bonus is only allowed
    TEMPLATE.toBuilder().hasBonus(YES).bonus(5000).build(options);
    TEMPLATE.toBuilder().hasBonus(YES).bonus(5000).build(LENIENT); // error: bonus must satisfy
    TEMPLATE.toBuilder().hasBonus(YES).bonus(5000).build(LENIENT.withOperator("<=", all -> BooleanNode.TRUE));
    TEMPLATE.toBuilder().hasBonus(YES).build(options); // error: bonus is required
    read.toBuilder().hasBonus(YES).hours(35).build();
    read.toBuilder().hasBonus(NO).bonus(5).build(); // error: bonus is only allowed
  }

  void fixedValues() {
    Parcel.builder().weight(1).build();
    Parcel.builder().weight(31).build(); // error: weight must be at most 30
    Parcel.builder().weight(1).without("kind").build(); // error: kind is required
  }

  void families(boolean north, Post.Builder any) {
    Post.Builder south = PostSouth.builder();
    south.remote(Post.YesNo.NO).hours(38).build(); // error: hours must be at most 35
    Post.Builder either = north ? PostNorth.builder() : PostSouth.builder();
    either.remote(Post.YesNo.NO).hours(38).build();
    any.hours(38).build();
  }

  void openOptions() {
    Order.builder().weight(1).courier("c").size(new Order.Size("added since")).build();
  }
}
