package dev.formwright.client;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import dev.formwright.architecture.RuntimeApi;
import dev.formwright.runtime.internal.InternalApi;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Builds Formwright as a user would, and then a client that has never seen it. */
@EnabledIfSystemProperty(named = "client.installation", matches = "true")
class InstallationIT {
  private static final Path CHECKOUT = Path.of("..");
  private static final List<String> MODULES = List.of("runtime", "processor", "maven-plugin");

  @TempDir static Path outside;
  private static Path origin;
  private static Path deployed;

  @BeforeAll
  static void commitTheWorkingTreeAndDeployIt() throws Exception {
    origin = outside.resolve("origin");
    deployed = outside.resolve("deployed");
    new FileTree(CHECKOUT.resolve(".mvn")).mirrorTo(origin.resolve(".mvn"));
    for (String module : MODULES) {
      new FileTree(CHECKOUT.resolve(module + "/src")).mirrorTo(origin.resolve(module + "/src"));
      Files.copy(CHECKOUT.resolve(module + "/pom.xml"), origin.resolve(module + "/pom.xml"));
    }
    Files.createDirectory(origin.resolve("integration-tests"));
    for (String file : List.of("pom.xml", ".gitattributes", "integration-tests/pom.xml")) {
      Files.copy(CHECKOUT.resolve(file), origin.resolve(file));
    }
    Git.run(origin, "init");
    Git.run(origin, "add", ".");
    Git.run(
        origin,
        "-c",
        "user.name=Test",
        "-c",
        "user.email=",
        "-c",
        "commit.gpgsign=false",
        "commit",
        "-m",
        "All");

    new ClientProject(origin, Maven.OUTER, withoutFormwright())
        .build(
            "deploy",
            "-Prelease",
            "-Dmaven.test.skip",
            "--projects=maven-plugin",
            "-am",
            "-Dmaven.install.skip",
            "-DaltDeploymentRepository=team::" + deployed.toUri());
  }

  @Test
  void aClientRunsFromAFileRepository() throws IOException {
    for (String module : MODULES) {
      assertThat(new FileTree(deployed.resolve("dev/formwright/formwright-" + module)).paths())
          .anyMatch(path -> path.endsWith("-sources.jar"))
          .anyMatch(path -> path.endsWith("-javadoc.jar"));
    }

    runExample(
        withoutFormwright(),
        "-Pteam-repository",
        "-Dteam.repository=" + deployed.toUri(),
        "process-classes",
        "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy",
        "-Dartifact=dev.formwright:formwright-runtime:%s:jar:debug"
            .formatted(System.getProperty("client.version")));

    assertThat(new FileTree(outside.resolve("client/target/dependency")).paths())
        .singleElement()
        .asString()
        .endsWith("-debug.jar");
  }

  @Test
  void theRuntimesJavadocShowsTheApiAndNothingElse() throws IOException {
    String jar =
        "runtime/target/formwright-runtime-%s-javadoc.jar"
            .formatted(System.getProperty("client.version"));
    try (FileSystem javadoc = FileSystems.newFileSystem(origin.resolve(jar))) {
      FileTree pages = new FileTree(javadoc.getPath("/dev.formwright.runtime"));
      assertThat(pages.paths())
          .filteredOn(path -> !path.matches("(.*/)?(package|module)-\\w+\\.html"))
          .containsExactlyInAnyOrderElementsOf(
              RuntimeApi.types().stream().map(InstallationIT::pageOf).toList());
      for (JavaClass type : RuntimeApi.types()) {
        String page = Files.readString(pages.root().resolve(pageOf(type)));
        List<String> shown = RuntimeApi.members(type).stream().map(JavaMember::getName).toList();
        assertThat(
                type.getMembers().stream()
                    .filter(member -> member.isAnnotatedWith(InternalApi.class))
                    .map(JavaMember::getName))
            .as("the marked members of %s", type.getName())
            // An overload that is API has the same name.
            .filteredOn(name -> !shown.contains(name))
            .noneMatch(
                name -> page.contains("id=\"" + name.replace("<init>", "&lt;init&gt;") + "("));
      }
    }
  }

  private static String pageOf(JavaClass type) {
    return type.getName().replace('.', '/').replace('$', '.') + ".html";
  }

  @Test
  void aClientRunsAfterCloneAndInstallWhichGivesTheSameJars() throws Exception {
    Launch launch = withoutFormwright();
    Path clone = outside.resolve("clone");
    Git.run(origin, "clone", origin.toUri().toString(), clone.toString());

    new ClientProject(clone, Maven.OUTER, launch)
        .build("install", "-Dmaven.test.skip", "--projects=maven-plugin", "-am");

    runExample(launch, "process-classes");
    for (String module : MODULES) {
      String jar =
          "%s/target/formwright-%s-%s.jar"
              .formatted(module, module, System.getProperty("client.version"));
      assertThat(clone.resolve(jar)).hasSameBinaryContentAs(origin.resolve(jar));
    }
  }

  /** Both tests use one local repository, so that other libraries are copied into it only once. */
  private static Launch withoutFormwright() throws IOException {
    Path repository = Files.createDirectories(outside.resolve("local"));
    Path ours = repository.resolve("dev/formwright");
    new FileTree(outside.resolve("nothing")).mirrorTo(ours);
    assertThat(ours).doesNotExist();
    return Launch.usual().withRepository(repository);
  }

  private static void runExample(Launch launch, String... arguments) throws IOException {
    ClientProject client =
        ClientProject.copyOf("installation", outside.resolve("client"), Maven.OUTER).with(launch);
    client.addExample(".");

    assertThat(client.build(arguments))
        .contains("\"job_title\" : \"Site reliability engineer\"", "/hours_per_week: ");
  }
}
