package dev.formwright.runtime.internal.interpreter;

import dev.formwright.runtime.check.Context;
import dev.formwright.runtime.check.Fault;
import dev.formwright.runtime.check.Messages;
import dev.formwright.runtime.internal.model.Operand;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Where a keyword is written, and how a form words its failure.
 *
 * @param custom picks the form's own message, if it has one for this keyword
 * @param written the same without computed messages, for when such a one gives nothing
 */
record Site(
    String where,
    Supplier<@Nullable String> reason,
    Function<Frame, @Nullable Operand> custom,
    Function<Frame, @Nullable Operand> written) {

  /** Notes a failure. Returns true if validation is to go on. */
  boolean fail(Fault fault, Object argument, Context context, Frame frame) {
    return context.isReporting()
        && !context.because(reason.get()).reject(fault, where, argument, message(context, frame));
  }

  @Nullable String message(Context context, Frame frame) {
    Operand message = custom.apply(frame);
    if (message instanceof Operand.Result) {
      return Messages.orElse(
          frame.valueOf(message, context), text(written.apply(frame), context, frame));
    }
    return text(message, context, frame);
  }

  static @Nullable String text(@Nullable Operand message, Context context, Frame frame) {
    return message == null ? null : frame.valueOf(message, context).asText();
  }
}
