package com.acme.model;

import java.util.List;
import java.util.Map;

/** A class of the application's own that holds generated types. */
public record Envelope(Ledger ledger, List<Payment> payments, Map<Ledger.Kind, Code> codes) {}
