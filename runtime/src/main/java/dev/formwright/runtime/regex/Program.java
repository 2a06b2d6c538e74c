package dev.formwright.runtime.regex;

/**
 * A parsed pattern.
 *
 * @param steps every step, by id
 * @param groupRegisters how many of the registers hold groups: none without back references
 * @param shortest no match has fewer characters
 * @param unicode whether a character is a code point rather than a UTF-16 unit
 * @param anchored whether a match can only begin at the start of the text
 * @param regular whether a {@link Dfa} can run it
 */
@SuppressWarnings(
    "ArrayRecordComponent") // Never compared, and indexed in the matchers' inner loops.
record Program(
    Instruction start,
    Instruction[] steps,
    int registers,
    int groupRegisters,
    double shortest,
    boolean unicode,
    boolean anchored,
    boolean regular) {}
