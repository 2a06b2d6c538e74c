package dev.formwright.example;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;

/** A client for a service that publishes each country's benefits and takes the selections. */
final class BenefitsApi {
  private final HttpClient http = HttpClient.newHttpClient();
  private final URI base;

  BenefitsApi(URI base) {
    this.base = base;
  }

  String schema(String country) throws IOException, InterruptedException {
    return send(request(country, "schema").GET());
  }

  String selection(String country) throws IOException, InterruptedException {
    return send(request(country, "selection").GET());
  }

  void submit(String country, String json) throws IOException, InterruptedException {
    send(
        request(country, "selection")
            .header("Content-Type", "application/json")
            .PUT(HttpRequest.BodyPublishers.ofString(json)));
  }

  private HttpRequest.Builder request(String country, String resource) {
    return HttpRequest.newBuilder(base.resolve(country + "/" + resource))
        .timeout(Duration.ofSeconds(30));
  }

  private String send(HttpRequest.Builder request) throws IOException, InterruptedException {
    HttpResponse<String> response =
        http.send(request.build(), HttpResponse.BodyHandlers.ofString());
    if (response.statusCode() != 200) {
      throw new IOException(
          "The service answered " + response.statusCode() + ": " + response.body());
    }
    return response.body();
  }
}
