import java.util.*;

interface Command { void execute(); }                    // command

class Radio {                                            // receiver
    void play(String show) { System.out.println("Playing " + show); }
    void stop() { System.out.println("Stopped"); }
}
// Two concrete commands
record Play(Radio radio, String show) implements Command {
    public void execute() { radio.play(show); }
}
record Stop(Radio radio) implements Command {
    public void execute() { radio.stop(); }
}
class Clock {                                            // invoker
    private final List<Command> commands = new ArrayList<>();
    void add(Command command) { commands.add(command); }
    void ring() { for (Command each : commands) each.execute(); }
}
public class CommandExample {                            // client
    public static void main(String[] args) {
        Radio radio = new Radio();
        Clock clock = new Clock();
        clock.add(new Play(radio, "the news"));
        clock.add(new Stop(radio));
        System.out.println("No command has run yet");
        clock.ring();
    }
}
