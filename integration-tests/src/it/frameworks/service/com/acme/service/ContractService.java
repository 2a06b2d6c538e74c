package com.acme.service;

import com.acme.model.EmploymentContract;
import com.acme.model.EmploymentContractForm;
import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.Payloads;
import dev.formwright.runtime.ValidationException;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.form.FormState;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** The same source serves Spring Boot 3 and 4. */
@SpringBootApplication
@RestController
public class ContractService {

  public static void main(String[] arguments) {
    SpringApplication.run(ContractService.class, arguments);
  }

  @PostMapping("/contracts")
  EmploymentContract create(@RequestBody EmploymentContract contract) {
    return contract;
  }

  @PostMapping("/contracts/form")
  FormState form(@RequestBody byte[] values) {
    return EmploymentContractForm.schema()
        .formState(Payloads.parse(values, ValidationOptions.defaults()));
  }

  /** Spring looks through an exception's causes for one that has a handler. */
  @ExceptionHandler
  ResponseEntity<JsonNode> invalid(ValidationException refusal) {
    return ResponseEntity.status(422).body(refusal.result().formErrors());
  }
}
