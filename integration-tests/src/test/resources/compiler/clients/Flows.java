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

abstract class Flows {
  static final Offer TEMPLATE = Offer.builder().name("Al").schedule(FULL_TIME).hasBonus(NO).build();
  static final Offer.Schedule SCHEDULE = FULL_TIME;
  Offer.Builder kept;

  abstract boolean flag();

  abstract void complete(Offer.Builder builder);

  void locals() {
    int hours = 20;
    var builder = TEMPLATE.toBuilder();
    var alias = builder.hours(hours);
    builder.build();
    hours = hours + 30;
    alias.hours(hours); // error: hours
    flag();
    builder.build();
    builder.build();
    hours -= 30;
    builder.hours(hours).build();
  }

  void correlatedBranches(boolean bonus) {
    var builder = TEMPLATE.toBuilder();
    if (bonus) {
      builder.hasBonus(YES);
    }
    if (bonus) {
      builder.bonus(5);
    }
    builder.build();
  }

  void everyBranchFails() {
    var builder = TEMPLATE.toBuilder();
    if (flag()) {
      builder.bonus(5); // error: bonus is only allowed | Or else, bonus is required
    } else {
      builder.hasBonus(YES);
    }
    builder.build();
  }

  Offer earlyReturn() {
    var builder = TEMPLATE.toBuilder().hasBonus(YES);
    if (flag()) {
      return builder.bonus(5).build();
    }
    return builder.build(); // error: bonus is required
  }

  void branchesThatNeverRun() {
    int hours = 50;
    if (hours <= 40) {
      TEMPLATE.toBuilder().hours(hours).build();
    }
    if (SCHEDULE == PART_TIME) {
      TEMPLATE.toBuilder().hours(hours).build();
    }
    switch (hours) {
      case 40 -> TEMPLATE.toBuilder().hours(hours).build();
      default -> flag();
    }
  }

  void parameterAssignedInOneBranch(int hours) {
    if (flag()) {
      hours = 50;
    }
    TEMPLATE.toBuilder().hours(hours).build();
  }

  void loops(List<Integer> all) {
    var builder = TEMPLATE.toBuilder().hours(50);
    for (int hours : all) {
      if (hours > 40) {
        continue;
      }
      builder.hours(hours);
    }
    builder.build();
    builder.hours(50);
    for (int round = 0; round < 2; round++) {
      if (round > 0) {
        builder.build();
      }
      builder.hours(20);
    }
    while (flag()) {
      var fresh = TEMPLATE.toBuilder();
      complete(fresh);
      TEMPLATE.toBuilder().hasBonus(YES).build(); // error: bonus is required
    }
    var untouched = TEMPLATE.toBuilder().hasBonus(YES);
    do {
      untouched.hours(all.size());
    } while (flag());
    untouched.build(); // error: bonus is required
  }

  void jumps(int kind) {
    var builder = TEMPLATE.toBuilder().hours(50);
    switch (kind) {
      case 1:
        builder.hours(20);
      case 2:
        builder.build();
        break;
      default:
        builder.hours(60);
    }
    builder.build();
    found:
    {
      builder.hours(20);
      if (flag()) {
        break found;
      }
      builder.hours(50);
    }
    builder.build();
  }

  void exceptions() {
    var builder = TEMPLATE.toBuilder().hours(50);
    try {
      builder.hours(20);
      flag();
      builder.hours(60);
    } catch (RuntimeException e) {
      builder.build();
    } finally {
      flag();
    }
    builder.build();
  }

  void escapes() {
    var passed = Offer.builder();
    complete(passed);
    passed.build();

    var stored = Offer.builder();
    kept = stored;
    stored.hours(50);
    kept.hours(20);
    stored.build();
    stored.hours(50);
    flag();
    stored.build();
    stored.hours(50).build(); // error: hours

    var either = Offer.builder();
    complete(flag() ? either : Offer.builder());
    either.build();
  }

  void buildersFromElsewhere(Offer.Builder one, Offer.Builder other) {
    one.build();
    one.hours(50);
    other.hours(20);
    one.build();
    one.hasBonus(NO);
    one.bonus(5).build(); // error: bonus is only allowed
  }

  void captures(Optional<Long> bonus, Consumer<Offer.Desk.Builder> desk) {
    var byLambda = TEMPLATE.toBuilder();
    Runnable later = () -> byLambda.bonus(5);
    byLambda.hasBonus(YES).without("bonus");
    later.run();
    byLambda.build();

    var byReference = TEMPLATE.toBuilder().hasBonus(YES);
    bonus.ifPresent(byReference::bonus);
    byReference.build();

    var byClass = TEMPLATE.toBuilder().hasBonus(YES);
    new Object() {
      {
        byClass.bonus(5);
      }
    };
    byClass.build();

    var builtLater = TEMPLATE.toBuilder().hasBonus(YES);
    Supplier<Offer> supplier = () -> builtLater.build();
    builtLater.bonus(5);

    int hours = 50;
    supplier = () -> TEMPLATE.toBuilder().hours(hours).build(); // error: hours
    TEMPLATE.toBuilder().desk(desk).build();
    TEMPLATE.toBuilder().desk(nested -> desk.accept(nested)).build();
    TEMPLATE.toBuilder()
        .desk(nested -> {
          nested.atOffice(false);
          if (flag()) {
            return;
          }
          nested.atOffice(true);
        })
        .build();
  }
}
