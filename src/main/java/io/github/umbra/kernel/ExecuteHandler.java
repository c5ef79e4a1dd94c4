package io.github.umbra.kernel;

import io.github.spencerpark.jupyter.channels.JupyterConnection;
import io.github.spencerpark.jupyter.channels.ShellChannel;
import io.github.spencerpark.jupyter.channels.ShellHandler;
import io.github.spencerpark.jupyter.channels.ShellReplyEnvironment;
import io.github.spencerpark.jupyter.messages.Message;
import io.github.spencerpark.jupyter.messages.MessageType;
import io.github.spencerpark.jupyter.messages.reply.ErrorReply;
import io.github.spencerpark.jupyter.messages.reply.ExecuteReply;
import io.github.spencerpark.jupyter.messages.request.ExecuteRequest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.zeromq.ZMQ;

/**
 * Adds to the base kernel the two options of a request that it ignores: silent and stop_on_error.
 */
final class ExecuteHandler implements ShellHandler<ExecuteRequest> {
  private final JavaKernel kernel;
  private final JupyterConnection connection;
  private final ShellHandler<ExecuteRequest> base;

  ExecuteHandler(JavaKernel kernel, JupyterConnection connection) {
    this.kernel = kernel;
    this.connection = connection;
    this.base = connection.getHandler(MessageType.EXECUTE_REQUEST);
  }

  @Override
  public void handle(ShellReplyEnvironment env, Message<ExecuteRequest> request) {
    if (request.getContent().isSilent()) {
      runSilently(env, request.getContent().getCode());
      return;
    }
    base.handle(env, request);
    if (request.getContent().shouldStopOnError() && kernel.wasCutShort()) {
      // The queue is read before the reply goes out, so that nothing sent in answer is aborted.
      ShellChannel shell = (ShellChannel) env.getShell();
      List<Message<?>> waiting = new ArrayList<>();
      while ((shell.getEvents() & ZMQ.Poller.POLLIN) != 0) {
        waiting.add(shell.readMessage());
      }
      env.resolveDeferrals();
      waiting.forEach(
          message -> abortOrAnswer(connection.prepareReplyEnv(shell, message), message));
    }
  }

  /** Runs code without showing or counting it. */
  private void runSilently(ShellReplyEnvironment env, String code) {
    env.setBusyDeferIdle();
    try {
      kernel.eval(code);
      env.reply(new ExecuteReply(kernel.cellsCounted(), Map.of()));
    } catch (CellError e) {
      ErrorReply error = ErrorReply.of(e);
      error.setExecutionCount(kernel.cellsCounted());
      env.replyError(ExecuteReply.MESSAGE_TYPE.error(), error);
    }
  }

  @SuppressWarnings("unchecked") // The base kernel has no class for a reply that says "aborted".
  private <T> void abortOrAnswer(ShellReplyEnvironment env, Message<T> message) {
    ShellHandler<T> handler = connection.getHandler(message.getHeader().getType());
    if (message.getContent() instanceof ExecuteRequest) {
      MessageType<?> reply = ExecuteReply.MESSAGE_TYPE;
      env.setBusyDeferIdle();
      env.reply(
          new Message<Object>(
              message, (MessageType<Object>) reply, new HashMap<>(Map.of("status", "aborted"))));
    } else if (handler != null) {
      handler.handle(env, message);
    }
    env.resolveDeferrals();
    if (env.isMarkedForShutdown()) {
      connection.close();
    }
  }
}
