package patternkeep.lens;

import com.sun.jdi.AbsentInformationException;
import com.sun.jdi.Bootstrap;
import com.sun.jdi.IncompatibleThreadStateException;
import com.sun.jdi.Location;
import com.sun.jdi.Method;
import com.sun.jdi.PrimitiveValue;
import com.sun.jdi.Value;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.LaunchingConnector;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.event.MethodEntryEvent;
import com.sun.jdi.event.MethodExitEvent;
import com.sun.jdi.event.VMDeathEvent;
import com.sun.jdi.event.VMDisconnectEvent;
import com.sun.jdi.request.ClassPrepareRequest;
import com.sun.jdi.request.EventRequest;
import com.sun.jdi.request.EventRequestManager;
import com.sun.jdi.request.MethodEntryRequest;
import com.sun.jdi.request.MethodExitRequest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import patternkeep.lens.instrument.LensClassAndSourceReader;
import patternkeep.rules.HasTextId;
import patternkeep.script.Script;

/** Runs a script on the normal classes in a child JVM, and records its calls with the Java Debug Interface. */
final class JdiCallRecorder {
    private static final String RULES = "patternkeep.rules.*";
    private static final int TIMEOUT_MILLIS = 60_000;

    private final List<ObservedCall> seen = new ArrayList<>();
    private final Deque<Optional<ObservedCall>> stack = new ArrayDeque<>();
    private final Set<Method> methodsWithBreakpoints = new HashSet<>();
    private final EventRequestManager requests;

    /** The values are the arguments and then the result. Only whole numbers and booleans have a text. */
    record ObservedCall(int depth, String file, String method, List<String> values, List<Integer> lines) {}

    /** The child's main class. The script comes on its standard input. */
    static final class Child {
        private Child() {}

        public static void main(String[] args) throws IOException {
            Script script = Script.parse("script", new String(System.in.readAllBytes(), StandardCharsets.UTF_8));
            // The first run loads classes and links lambdas, which is very slow under a debugger.
            script.run(line -> {});
            StartSignal.run(script);
        }
    }

    /** Loading it tells the debugger to begin. */
    static final class StartSignal {
        private StartSignal() {}

        static void run(Script script) {
            script.run(line -> {});
        }
    }

    private JdiCallRecorder(EventRequestManager requests) {
        this.requests = requests;
        ClassPrepareRequest prepared = requests.createClassPrepareRequest();
        prepared.addClassFilter(StartSignal.class.getName());
        prepared.enable();
    }

    static List<ObservedCall> recordCalls(String script) throws Exception {
        LaunchingConnector launcher = Bootstrap.virtualMachineManager().defaultConnector();
        Map<String, Connector.Argument> arguments = launcher.defaultArguments();
        arguments
                .get("options")
                .setValue("-XX:TieredStopAtLevel=1 -cp \"" + System.getProperty("java.class.path") + "\"");
        arguments.get("main").setValue(Child.class.getName());
        VirtualMachine child = launcher.launch(arguments);
        try {
            child.process().getOutputStream().write(script.getBytes(StandardCharsets.UTF_8));
            child.process().getOutputStream().close();
            JdiCallRecorder debugger = new JdiCallRecorder(child.eventRequestManager());
            while (true) {
                EventSet events = Objects.requireNonNull(child.eventQueue().remove(TIMEOUT_MILLIS), "the child hung");
                for (Event event : events) {
                    if (event instanceof VMDeathEvent || event instanceof VMDisconnectEvent) {
                        return debugger.seen;
                    }
                    debugger.handle(event);
                }
                events.resume();
            }
        } finally {
            child.process().destroy();
        }
    }

    private void handle(Event event) throws AbsentInformationException, IncompatibleThreadStateException {
        if (event instanceof ClassPrepareEvent) {
            begin();
        } else if (event instanceof MethodEntryEvent entry) {
            enter(entry);
        } else if (event instanceof BreakpointEvent line && !stack.isEmpty()) {
            stack.element()
                    .ifPresent(call -> addLine(call.lines(), line.location().lineNumber()));
        } else if (event instanceof MethodExitEvent exit) {
            stack.pop().ifPresent(call -> call.values().add(format(exit.returnValue())));
        }
    }

    private void begin() {
        MethodEntryRequest entries = requests.createMethodEntryRequest();
        entries.addClassFilter(RULES);
        entries.enable();
        MethodExitRequest exits = requests.createMethodExitRequest();
        exits.addClassFilter(RULES);
        enableWithoutPausing(exits);
    }

    /** A breakpoint on the first instruction would be set too late, so the method entry records that line. */
    private void breakOnEachLine(Method method) throws AbsentInformationException {
        if (methodsWithBreakpoints.add(method)) {
            for (Location line : method.allLineLocations()) {
                if (line.codeIndex() > 0) {
                    enableWithoutPausing(requests.createBreakpointRequest(line));
                }
            }
        }
    }

    private static void enableWithoutPausing(EventRequest request) {
        request.setSuspendPolicy(EventRequest.SUSPEND_NONE);
        request.enable();
    }

    private void enter(MethodEntryEvent entry) throws AbsentInformationException, IncompatibleThreadStateException {
        Method method = entry.method();
        String owner = method.declaringType().name();
        boolean generated = method.isBridge() || owner.contains("$$Lambda");
        // The lens leaves these out too.
        if (method.isConstructor() || generated || owner.equals(HasTextId.class.getName())) {
            stack.push(Optional.empty());
            return;
        }
        List<String> values = new ArrayList<>();
        if (!method.argumentTypeNames().isEmpty()) {
            entry.thread().frame(0).getArgumentValues().forEach(value -> values.add(format(value)));
        }
        int depth = (int) stack.stream().filter(Optional::isPresent).count();
        String file = LensClassAndSourceReader.SOURCE_ROOT
                + entry.location().sourcePath().replace('\\', '/');
        breakOnEachLine(method);
        seen.add(new ObservedCall(
                depth,
                file,
                method.name(),
                values,
                new ArrayList<>(List.of(entry.location().lineNumber()))));
        stack.push(Optional.of(seen.get(seen.size() - 1)));
    }

    private static void addLine(List<Integer> lines, int line) {
        if (lines.get(lines.size() - 1) != line) {
            lines.add(line);
        }
    }

    private static String format(Value value) {
        return value instanceof PrimitiveValue && !value.type().name().matches("double|float") ? value.toString() : "";
    }
}
