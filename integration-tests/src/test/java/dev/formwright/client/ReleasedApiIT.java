package dev.formwright.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Whatever a program or a POM could name in a release is still there. */
@EnabledIfSystemProperty(named = "client.releases", matches = "true")
class ReleasedApiIT {
  private static final String RELEASES = "dev.formwright.client.Release#all";

  /** Their Javadoc said that they are no part of the API, and no generated code calls them. */
  private static final Set<String> NEVER_PROMISED =
      Set.of("dev.formwright.runtime.form.Form", "dev.formwright.runtime.workflow.WorkflowReader");

  @ParameterizedTest
  @MethodSource(RELEASES)
  void theExportedPackagesOnlyGrow(Release release) throws Exception {
    Installed released = release.install();
    List<String> exported = exports(released);
    assertThat(exports(Installed.today())).containsAll(exported);
    ApiBreaks.assertNone(
        released.jar("runtime"),
        Installed.today().jar("runtime"),
        name ->
            exported.contains(name.substring(0, Math.max(0, name.lastIndexOf('.'))))
                && !NEVER_PROMISED.contains(name));
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void theSamplesApiOnlyGrows(Release release) throws Exception {
    ApiBreaks.assertNone(
        release.install().jar("processor"),
        Installed.today().jar("processor"),
        name -> name.startsWith("dev.formwright.samples."));
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void everyGoalKeepsItsParameters(Release release) throws Exception {
    List<String> released = parameters(release.install());
    assertThat(released).contains("generate: targetPackage");
    assertThat(parameters(Installed.today())).containsAll(released);
  }

  private static List<String> exports(Installed formwright) {
    return ModuleFinder.of(formwright.jar("runtime"))
        .find("dev.formwright.runtime")
        .orElseThrow()
        .descriptor()
        .exports()
        .stream()
        .filter(export -> !export.isQualified())
        .map(ModuleDescriptor.Exports::source)
        .toList();
  }

  /** The parameters that a user can set, each as {@code GOAL: NAME}. */
  private static List<String> parameters(Installed formwright) throws Exception {
    try (FileSystem jar = FileSystems.newFileSystem(formwright.jar("maven-plugin"));
        InputStream descriptor = Files.newInputStream(jar.getPath("META-INF/maven/plugin.xml"))) {
      NodeList all =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(descriptor)
              .getElementsByTagName("parameter");
      List<String> settable = new ArrayList<>();
      for (int i = 0; i < all.getLength(); i++) {
        Element parameter = (Element) all.item(i);
        Element mojo = (Element) parameter.getParentNode().getParentNode();
        if (text(parameter, "editable").equals("true")) {
          settable.add(text(mojo, "goal") + ": " + text(parameter, "name"));
        }
      }
      return settable;
    }
  }

  private static String text(Element parent, String child) {
    return parent.getElementsByTagName(child).item(0).getTextContent();
  }
}
