package org.perron.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.perron.analysis.matrix.WorkLimitExceeded;
import org.perron.core.ContributionFault;
import org.perron.core.Faults;
import org.perron.core.Product;
import org.perron.model.FileProblem;
import org.perron.model.input.InputValues;
import org.perron.model.input.InvalidInputException;
import org.perron.study.engine.RegisteredAnalysis;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The top command, and the one place where failures become messages and exit codes. */
final class Perron {

    private Perron() {}

    static int run(String[] arguments, Console console) {

        try {
            CommandLine commands = new CommandLine(top());
            subcommands(arguments, console).forEach((name, command) -> commands.addSubcommand(name, command.get()));

            addHelpFlags(commands.getCommandSpec());
            configure(commands, console);

            int code = commands.execute(InputOptions.withRangesAsCells(arguments));
            if (console.out().checkError()) {
                console.complain("the output could not be written in full.");
                return ExitCode.UNUSABLE;
            }
            return code;
        } catch (OutOfMemoryError exhausted) {
            console.complain("there is not enough memory for this input.");
            return ExitCode.UNUSABLE;
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError failure) {
            return failed(failure, console);
        } finally {
            console.err().flush();
        }
    }

    private static CommandSpec top() {
        CommandSpec top = Subcommand.heading("Draws, validates and analyses matrix population models.")
                .name("perron")
                .scopeType(ScopeType.INHERIT)
                .versionProvider(() -> new String[] {"Perron " + Product.version()});
        top.usageMessage()
                .sortOptions(false)
                .footer("", "Exit codes: 0 done, 1 the model has errors, 2 the input or the call is unusable.");
        return top;
    }

    private static void addHelpFlags(CommandSpec command) {
        if (!command.helpCommand()) {
            Flags flags = new Flags(command);
            flags.add(
                    Flags.named("-h --help", "Show this help message and exit.").usageHelp(true));
            flags.add(Flags.named("-V --version", "Print version information and exit.")
                    .versionHelp(true));
            command.subcommands().values().stream().distinct().forEach(below -> addHelpFlags(below.getCommandSpec()));
        }
    }

    /** Only for the help: the launcher starts the workbench itself. */
    private static CommandSpec open() {
        return Subcommand.heading("Opens the workbench, as perron alone does.")
                .addPositional(PositionalParamSpec.builder()
                        .type(Path[].class)
                        .arity("0..*")
                        .paramLabel("FILE")
                        .description("Models or matrices to open.")
                        .build())
                .addOption(Flags.named("--new-window", "Start another window, though one is open.")
                        .build());
    }

    /** The one that is called, or else all in the order of the help. Setting all up would be most of a short run. */
    private static Map<String, Supplier<CommandSpec>> subcommands(String[] arguments, Console console) {
        if (List.of(arguments).equals(List.of("--version"))) {
            return Map.of();
        }
        int place = arguments.length > 1 && arguments[0].equals("help") ? 1 : 0;
        String typed = arguments.length > 0 ? arguments[place] : "";
        String called = typed.equals("analyse") ? "analyze" : typed;
        Map<String, Supplier<CommandSpec>> all = new LinkedHashMap<>();
        all.put("open", Perron::open);
        all.put("analyze", () -> new AnalyzeCommand(console).spec().aliases("analyse"));
        all.put("validate", () -> new ValidateCommand(console).spec());
        all.put("project", () -> new ProjectCommand(console).spec());
        all.put(
                "report",
                () -> called.equals("report")
                        ? new ReportCommand(console).spec()
                        : Subcommand.heading(ReportCommand.SUMMARY));
        all.put("convert", () -> new ConvertCommand(console).spec());
        all.put("batch", () -> new BatchCommand(console).spec());
        all.put("lifetable", () -> new LifeTableCommand(console).spec());
        all.put("estimate", () -> new EstimateCommand(console).spec());
        all.put("new", () -> BuildCommand.all(console, List.of(arguments)));
        all.put("reshape", () -> ReshapeCommand.all(console, List.of(arguments)));
        if (!all.containsKey(called)) {
            addAnalyses(all, called, console);
        }
        if (all.containsKey(called)) {
            all.keySet().retainAll(Set.of(called));
        }
        if (place == 1 || !all.containsKey(called)) {
            all.put("help", () -> CommandSpec.forAnnotatedObject(new CommandLine.HelpCommand()));
        }
        return all;
    }

    /** Only the one that is called is loaded. */
    private static void addAnalyses(Map<String, Supplier<CommandSpec>> all, String called, Console console) {
        for (RegisteredAnalysis analysis : RegisteredAnalysis.all()) {
            String name =
                    all.containsKey(analysis.id()) || Set.of("help", "analyse").contains(analysis.id())
                            ? analysis.declaration().plugIn() + "." + analysis.id()
                            : analysis.id();
            all.put(
                    name,
                    () -> name.equals(called)
                            ? new AnalysisCommand(console, analysis).spec()
                            : Subcommand.heading(analysis.declaration().text()));
        }
    }

    /** Settings reach only the subcommands that are there already. */
    private static void configure(CommandLine commands, Console console) {
        commands.setOut(console.out())
                .setErr(console.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((problem, all) -> misuse(problem, console))
                .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, command, console));
    }

    private static int failed(Exception failure, CommandLine command, Console console) {
        if (failure instanceof InvalidInputException unfit) {
            return misuse(new ParameterException(command, unfit.describe(InputValues.NONE)), console);
        }
        return failed(failure, console);
    }

    private static int failed(Throwable failure, Console console) {
        boolean worded = failure instanceof FileProblem
                || failure instanceof WorkLimitExceeded
                || failure instanceof ContributionFault;
        console.complain(worded ? failure.getMessage() : Faults.report(failure));
        return ExitCode.UNUSABLE;
    }

    private static int misuse(ParameterException problem, Console console) {
        console.complain(problem.getMessage());
        UnmatchedArgumentException.printSuggestions(problem, console.err());
        console.err()
                .println("See: " + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help");
        return ExitCode.UNUSABLE;
    }
}
