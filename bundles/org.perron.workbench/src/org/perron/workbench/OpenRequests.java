package org.perron.workbench;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.URI;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channel;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;

/**
 * Hands the files of a second start of Perron to the window that is open, through a socket in the user's data folder, one
 * for each display. A request is one URI to a line, and the window acknowledges it with one byte. A start that gets no
 * acknowledgement opens a window of its own.
 */
final class OpenRequests {
    static final int MAX_REQUEST_BYTES = 1 << 18;
    private static final int ACKNOWLEDGEMENT = 6;

    /** Long enough for a window that is still starting. */
    private static final Duration ANSWER_LIMIT = Duration.ofSeconds(20);

    /** Requests are read one at a time, so a stalled one must not use up the time of the next. */
    private static final Duration READING_LIMIT = Duration.ofSeconds(2);

    private final Path socket;
    private final Duration answerLimit;
    private final BlockingQueue<Request> waiting = new LinkedBlockingQueue<>();
    private ServerSocketChannel server;

    /** @param acknowledge returns false if the sender has stopped waiting, and so opens the files itself */
    private record Request(List<Path> files, BooleanSupplier acknowledge) {}

    OpenRequests(Path folder) {
        this(folder, ANSWER_LIMIT);
    }

    OpenRequests(Path folder, Duration answerLimit) {
        this.answerLimit = answerLimit;
        socket = folder.resolve("window-"
                + Integer.toHexString(Objects.hash(System.getenv("DISPLAY"), System.getenv("WAYLAND_DISPLAY"))));
    }

    /** Returns whether a running window took the files. If none did, this process takes those of later starts. */
    boolean handOver(List<Path> files) {
        // Several files that are opened together start several processes, of which one must listen first.
        try (FileChannel turn = FileChannel.open(
                Files.createDirectories(socket.getParent()).resolve("window.lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE)) {
            turn.lock();
            if (send(files)) {
                return true;
            }
            listen();
        } catch (IOException | UnsupportedOperationException unavailable) {
            ILog.get().info("Files that are opened later will get windows of their own: " + unavailable.getMessage());
        }
        return false;
    }

    /** For a system that tells the running program itself, as macOS does. */
    void add(Path file) {
        waiting.add(new Request(List.of(file), () -> true));
    }

    /** Acknowledges each request on the window's thread, and there passes its files, which may be none, to the listener. */
    void serve(Executor window, Consumer<List<Path>> listener) {
        inBackground(() -> {
            try {
                while (true) {
                    Request request = waiting.take();
                    window.execute(() -> {
                        if (request.acknowledge().getAsBoolean()) {
                            listener.accept(request.files());
                        }
                    });
                }
            } catch (InterruptedException ended) {
                Thread.currentThread().interrupt();
            }
        });
    }

    private boolean send(List<Path> files) {
        String request =
                files.stream().map(file -> file.toAbsolutePath().toUri() + "\n").collect(Collectors.joining());
        try (SocketChannel channel = SocketChannel.open(StandardProtocolFamily.UNIX)) {
            closeAfter(answerLimit, channel);
            channel.connect(UnixDomainSocketAddress.of(socket));
            Channels.newOutputStream(channel).write(request.getBytes(StandardCharsets.UTF_8));
            channel.shutdownOutput();
            return Channels.newInputStream(channel).read() == ACKNOWLEDGEMENT;
        } catch (IOException unanswered) {
            return false;
        }
    }

    private void listen() throws IOException {
        Files.deleteIfExists(socket);
        server = ServerSocketChannel.open(StandardProtocolFamily.UNIX).bind(UnixDomainSocketAddress.of(socket));
        inBackground(() -> {
            while (server.isOpen()) {
                try {
                    receive(server.accept());
                } catch (IOException failure) {
                    if (server.isOpen()) {
                        ILog.get().warn("A request to open a file could not be read", failure);
                    }
                }
            }
        });
    }

    private void receive(SocketChannel channel) throws IOException {
        Future<?> timeout = closeAfter(READING_LIMIT, channel);
        try {
            byte[] request = Channels.newInputStream(channel).readNBytes(MAX_REQUEST_BYTES + 1);
            if (request.length > MAX_REQUEST_BYTES) {
                throw new IOException("It is longer than " + MAX_REQUEST_BYTES + " bytes");
            }
            List<Path> files = new String(request, StandardCharsets.UTF_8)
                    .lines()
                    .map(URI::create)
                    .map(Path::of)
                    .toList();
            timeout.cancel(false);
            waiting.add(new Request(files, () -> acknowledge(channel)));
        } catch (IOException | IllegalArgumentException | FileSystemNotFoundException failure) {
            close(channel);
            throw new IOException(failure);
        }
    }

    private static boolean acknowledge(SocketChannel channel) {
        try (channel) {
            Channels.newOutputStream(channel).write(ACKNOWLEDGEMENT);
            return true;
        } catch (IOException senderGone) {
            return false;
        }
    }

    /** Once the window has closed, a later start must open its own. */
    void close() {
        if (server != null) {
            close(server);
        }
    }

    /** These sockets have no timeouts, but closing one ends any call that is blocked on it. */
    private static Future<?> closeAfter(Duration limit, Channel channel) {
        Executor later = CompletableFuture.delayedExecutor(limit.toMillis(), TimeUnit.MILLISECONDS);
        return CompletableFuture.runAsync(() -> close(channel), later);
    }

    private static void close(Channel channel) {
        try {
            channel.close();
        } catch (IOException failure) {
            ILog.get().warn("A socket of the window could not be closed", failure);
        }
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "Perron requests to open files");
        thread.setDaemon(true);
        thread.start();
    }
}
