module com.acme.hiring {
  requires dev.formwright.runtime;

  opens dev.formwright.example.hr to com.fasterxml.jackson.databind;

  provides dev.formwright.runtime.NamedOperator with com.acme.hiring.Twice;
}
