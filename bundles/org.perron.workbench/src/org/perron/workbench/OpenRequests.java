package org.perron.workbench;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.URI;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;

/**
 * How a second start of Perron hands its files to the window that is open: through a socket in the user's own data
 * folder, one for each display. Where there can be no such socket, each start has a window of its own.
 */
final class OpenRequests {
    private final Path socket;
    private final BlockingQueue<List<Path>> waiting = new LinkedBlockingQueue<>();

    private ServerSocketChannel server;

    OpenRequests(Path folder) {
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
        waiting.add(List.of(file));
    }

    /** The listener hears the files of each request, which may be none, on a thread of its own. */
    void serve(Consumer<List<Path>> listener) {
        inBackground(() -> {
            try {
                while (true) {
                    listener.accept(waiting.take());
                }
            } catch (InterruptedException ended) {
                Thread.currentThread().interrupt();
            }
        });
    }

    private boolean send(List<Path> files) {
        try (SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
            Channels.newOutputStream(channel)
                    .write(files.stream()
                            .map(file -> file.toAbsolutePath().toUri() + "\n")
                            .collect(Collectors.joining())
                            .getBytes(StandardCharsets.UTF_8));
            return true;
        } catch (IOException nobodyListens) {
            return false;
        }
    }

    private void listen() throws IOException {
        Files.deleteIfExists(socket);
        server = ServerSocketChannel.open(StandardProtocolFamily.UNIX).bind(UnixDomainSocketAddress.of(socket));
        inBackground(() -> {
            while (server.isOpen()) {
                try (SocketChannel channel = server.accept()) {
                    waiting.add(new String(Channels.newInputStream(channel).readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .map(URI::create)
                            .map(Path::of)
                            .toList());
                } catch (IOException | IllegalArgumentException failure) {
                    if (server.isOpen()) {
                        ILog.get().warn("A request to open a file could not be read", failure);
                    }
                }
            }
        });
    }

    /** Once the window has closed, a later start must open its own. */
    void close() {
        try {
            if (server != null) {
                server.close();
            }
        } catch (IOException failure) {
            ILog.get().warn("The socket of the window could not be closed", failure);
        }
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "Perron requests to open files");
        thread.setDaemon(true);
        thread.start();
    }
}
