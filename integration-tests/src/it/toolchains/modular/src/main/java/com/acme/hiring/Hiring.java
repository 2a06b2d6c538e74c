package com.acme.hiring;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.formwright.example.HiringExample;
import dev.formwright.example.hr.Household;
import dev.formwright.runtime.JsonLogic;
import java.io.IOException;
import java.util.List;

public final class Hiring {
  private Hiring() {}

  public static void main(String[] arguments) throws IOException {
    HiringExample.main(arguments);

    ObjectMapper mapper = new ObjectMapper();
    JsonLogic rule = JsonLogic.compile(mapper.readTree("{\"twice\": [{\"+\": [20, 1]}]}"));
    System.out.println(JsonLogic.class.getModule() + " gives " + rule.apply(null));
    System.out.println("by Jackson: " + mapper.writeValueAsString(new Household("n1", List.of(), "h")));
  }
}
