package org.perron.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@WorkbenchTests
class OpenRequestsTest {
    private final BlockingQueue<List<Path>> opened = new LinkedBlockingQueue<>();
    private final List<OpenRequests> starts = new ArrayList<>();

    @TempDir
    Path folder;

    @AfterEach
    void quit() {
        starts.forEach(OpenRequests::close);
    }

    private OpenRequests start(Duration answerLimit) {
        OpenRequests requests = new OpenRequests(folder, answerLimit);
        starts.add(requests);
        return requests;
    }

    private void openWindow(Executor thread) {
        OpenRequests first = start(Duration.ofSeconds(30));
        assertFalse(first.handOver(List.of()));
        first.serve(thread, opened::add);
    }

    private void assertHandsOver() {
        List<Path> files = List.of(folder.resolve("phoque gris é.lifecycle"));
        OpenRequests second = start(Duration.ofSeconds(30));
        CompletableFuture<Boolean> taken = CompletableFuture.supplyAsync(() -> second.handOver(files));
        Ui.until("the answer", taken::isDone);
        assertTrue(taken.join());
        assertEquals(List.of(files), List.copyOf(opened));
    }

    private static void assertOneRequestWasRejected() {
        List<IStatus> log = new ArrayList<>();
        Ui.until("the warning", () -> log.addAll(RunningWorkbench.takeLog()));
        assertEquals(
                List.of("A request to open a file could not be read"),
                log.stream().map(IStatus::getMessage).toList());
    }

    private SocketChannel connect() throws IOException {
        Path socket = folder.toFile()
                .listFiles((parent, name) -> name.startsWith("window-"))[0]
                .toPath();
        return SocketChannel.open(UnixDomainSocketAddress.of(socket));
    }

    @Test
    void aNameThatTheSystemDamagedIsReportedAndTheOtherFilesOpen() {
        List<String> problems = new ArrayList<>();
        List<String> arguments = List.of("--new-window", "seals.lifecycle", "\0.lifecycle");
        assertEquals(List.of(Path.of("seals.lifecycle")), WorkbenchApplication.filesAmong(arguments, problems));
        assertEquals(1, problems.size());
        assertTrue(problems.get(0).contains("File > Open"));
    }

    @Test
    void aSecondStartHandsItsFilesToTheWindow() {
        openWindow(Display.getCurrent()::asyncExec);
        assertHandsOver();
    }

    @Test
    void aWindowThatAnswersTooLateLeavesTheFilesToTheSecondStart() throws InterruptedException {
        BlockingQueue<Runnable> busyWindow = new LinkedBlockingQueue<>();
        openWindow(busyWindow::add);
        assertFalse(start(Duration.ofSeconds(1)).handOver(List.of(folder.resolve("seals.lifecycle"))));
        busyWindow.take().run();
        assertEquals(List.of(), List.copyOf(opened));
    }

    @Test
    void aRequestThatIsTooLongIsRejected() {
        openWindow(Runnable::run);
        List<Path> files = Collections.nCopies(OpenRequests.MAX_REQUEST_BYTES / 10, folder.resolve("seals.lifecycle"));
        assertFalse(start(Duration.ofSeconds(30)).handOver(files));
        assertOneRequestWasRejected();
        assertEquals(List.of(), List.copyOf(opened));
    }

    @Test
    void aRequestThatNeverEndsDoesNotBlockTheNext() throws IOException {
        openWindow(Display.getCurrent()::asyncExec);
        try (SocketChannel stalled = connect()) {
            assertHandsOver();
            assertEquals(-1, Channels.newInputStream(stalled).read());
        }
        assertOneRequestWasRejected();
    }

    @Test
    void aRequestThatNamesNoFileDoesNotStopTheWindowListening() throws IOException {
        openWindow(Display.getCurrent()::asyncExec);
        try (SocketChannel malformed = connect()) {
            Channels.newOutputStream(malformed).write("nonsense:seals\n".getBytes(StandardCharsets.UTF_8));
        }
        assertHandsOver();
        assertOneRequestWasRejected();
    }
}
