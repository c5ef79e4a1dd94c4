package io.github.umbra.kernel;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Talks to one kernel through the Jupyter server's web socket. */
final class KernelClient {
  private final Jupyter jupyter;
  private final String path;
  private final WebSocket socket;
  private final BlockingQueue<String> inbox = new LinkedBlockingQueue<>();
  private final Map<String, Exchange> exchanges = new HashMap<>();

  KernelClient(Jupyter jupyter, HttpClient http, String path) {
    this.jupyter = jupyter;
    this.path = path;
    WebSocket.Listener listener =
        new WebSocket.Listener() {
          private final StringBuilder parts = new StringBuilder();

          @Override
          public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
            parts.append(part);
            if (last) {
              inbox.add(parts.toString());
              parts.setLength(0);
            }
            return WebSocket.Listener.super.onText(from, part, last);
          }
        };
    socket =
        http.newWebSocketBuilder()
            .connectTimeout(Jupyter.PATIENCE)
            .buildAsync(jupyter.address("ws", path + "/channels"), listener)
            .join();
  }

  /** Runs a cell to its end. */
  Exchange run(String cell) throws IOException, InterruptedException {
    return begin(cell).finish();
  }

  /** Starts a cell. */
  Exchange begin(String cell) throws IOException {
    return send("execute_request", Map.of("code", cell, "silent", false));
  }

  Exchange send(String type, Map<String, Object> content) throws IOException {
    String id = UUID.randomUUID().toString();
    Map<String, String> header =
        Map.of("msg_id", id, "msg_type", type, "session", id, "username", "", "version", "5.3");
    Map<String, Object> message =
        Map.of(
            "channel",
            "shell",
            "header",
            header,
            "parent_header",
            Map.of(),
            "metadata",
            Map.of(),
            "content",
            content);
    socket.sendText(Jupyter.JSON.writeValueAsString(message), true).join();
    return exchanges.computeIfAbsent(id, unused -> new Exchange());
  }

  void shutDown() throws IOException, InterruptedException {
    jupyter.call("DELETE", path, "");
  }

  void pressStop() throws IOException, InterruptedException {
    jupyter.call("POST", path + "/interrupt", "");
  }

  /** The messages that answer one request. */
  final class Exchange {
    private final List<JsonNode> messages = new ArrayList<>();

    /** Waits until a message of this type has come. */
    Exchange await(String type) throws IOException, InterruptedException {
      while (all(type).isEmpty()) {
        if (finished()) {
          throw new AssertionError("No " + type + " among " + messages);
        }
        receive();
      }
      return this;
    }

    Exchange finish() throws IOException, InterruptedException {
      while (!finished()) {
        receive();
      }
      return this;
    }

    /** Returns the contents of the messages whose type ends so. */
    List<JsonNode> all(String type) {
      return messages.stream()
          .filter(message -> message.at("/header/msg_type").asText().endsWith(type))
          .map(message -> message.get("content"))
          .toList();
    }

    /** Returns the cell's value in one MIME type; a cell without a value fails the test. */
    String value(String mime) {
      if (all("execute_result").isEmpty()) {
        throw new AssertionError("No value among " + messages);
      }
      return all("execute_result").get(0).get("data").path(mime).asText();
    }

    /** Returns one field of all messages of a type, joined. */
    String text(String type, String field) {
      return all(type).stream().map(c -> c.path(field).asText()).collect(Collectors.joining());
    }

    private boolean finished() {
      return !all("_reply").isEmpty() && text("status", "execution_state").endsWith("idle");
    }

    private void receive() throws IOException, InterruptedException {
      String text = inbox.poll(Jupyter.PATIENCE.toSeconds(), TimeUnit.SECONDS);
      if (text == null) {
        throw new AssertionError("The kernel fell silent after " + messages);
      }
      JsonNode message = Jupyter.JSON.readTree(text);
      Exchange answered = exchanges.get(message.at("/parent_header/msg_id").asText());
      if (answered != null) {
        answered.messages.add(message);
      }
    }
  }
}
