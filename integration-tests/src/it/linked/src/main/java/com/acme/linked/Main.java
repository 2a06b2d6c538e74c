package com.acme.linked;

import com.acme.linked.model.OfferValidator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.IntNode;
import dev.formwright.runtime.JsonLogic;
import dev.formwright.runtime.Schema;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.problem.RuleException;
import dev.formwright.runtime.problem.SchemaException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

public final class Main {
  private static final String OFFER = "{\"salary\": 10, \"bonus\": 6}";

  private Main() {}

  public static void main(String[] args) throws IOException {
    ValidationOptions options =
        ValidationOptions.defaults()
            .withOperator("twice", arguments -> IntNode.valueOf(2 * arguments.get(0).intValue()));
    System.out.println(OfferValidator.INSTANCE.validate(OFFER, options).formErrors());

    // What a framework does with a bean. Either call fails if a member names an absent class.
    ObjectMapper mapper = new ObjectMapper();
    for (Class<?> bean : new Class<?>[] {ValidationOptions.class, JsonLogic.class}) {
      mapper.getSerializationConfig().introspect(mapper.constructType(bean)).findProperties();
      System.out.println(bean.getSimpleName() + " has methods: " + (bean.getDeclaredMethods().length > 0));
    }

    try {
      Schema text = Schema.load(Files.writeString(Path.of("text.yaml"), "type: string"));
      System.out.println("YAML is read: " + text.validate("\"a\"").isValid());
    } catch (SchemaException unreadable) {
      System.out.println(unreadable.getMessage());
    }

    try {
      OfferValidator.INSTANCE.validate(OFFER);
    } catch (RuleException withoutTheOperator) {
      withoutTheOperator.printStackTrace(System.out);
    }
  }
}
