module com.acme.linked {
  requires dev.formwright.runtime;
}
