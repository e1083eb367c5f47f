import java.util.ArrayList;
import java.util.List;
import patternkeep.learn.checks.*;

public class ThermostatChangeChecks {
    private static final String NEEDS = "a method onChange that accepts a"
            + " lambda (name, before, after) -> ..., and returns a Runnable";

    private final List<String> calls = new ArrayList<>();

    @Check(value = "Each lambda gets each change, after it is made",
            needs = NEEDS)
    void changes(Checker check) {
        check.step("The judge added three lambdas, and changed both settings.");
        int degrees = check.randomInt(21, 30);
        Thermostat thermostat = new Thermostat();
        watch(thermostat, "A");
        watch(thermostat, "B");
        List<String> seen = new ArrayList<>();
        thermostat.onChange((name, before, after) -> {
            seen.add(thermostat.mode() + " " + thermostat.degrees());
        });
        thermostat.setMode("heat");
        thermostat.setDegrees(degrees);
        new Thermostat().setMode("cool");
        String done = "The judge added the lambdas A and B. It set the mode to"
                + " heat, and the degrees to " + degrees + ". Then it changed"
                + " a second thermostat. ";
        check.equal(done + "Calls",
                List.of("A: mode off to heat", "B: mode off to heat",
                        "A: degrees 20 to " + degrees,
                        "B: degrees 20 to " + degrees),
                calls);
        check.equal(done + "What the getters returned inside a third lambda",
                List.of("heat 20", "heat " + degrees), seen);
    }

    @Check(value = "An equal value is not a change", needs = NEEDS)
    void noChange(Checker check) {
        check.step("The judge added a lambda, and called both setters.");
        int wanted = check.randomInt(31, 60);
        Thermostat thermostat = new Thermostat();
        watch(thermostat, "A");
        thermostat.setMode(new StringBuilder("of").append('f').toString());
        check.equal(
                "The mode was off. The judge set it to another String object"
                        + " with the text off. Calls",
                List.of(), calls);
        thermostat.setDegrees(wanted);
        thermostat.setDegrees(wanted + 1);
        check.equal(
                "The judge called setDegrees with " + wanted + " and with "
                        + (wanted + 1) + ". Both store 30. Calls",
                List.of("A: degrees 20 to 30"), calls);
    }

    @Check(value = "leaveHome reports each real change", needs = NEEDS)
    void leaveHome(Checker check) {
        check.step("The judge added a lambda, and called leaveHome.");
        int degrees = check.randomInt(13, 30);
        Thermostat thermostat = new Thermostat();
        thermostat.setDegrees(degrees);
        watch(thermostat, "A");
        thermostat.leaveHome();
        thermostat.leaveHome();
        check.equal("The judge called leaveHome twice. Calls",
                List.of("A: mode off to eco",
                        "A: degrees " + degrees + " to 12"),
                calls);
    }

    @Check(value = "stop ends the calls of one lambda only", needs = NEEDS)
    void stop(Checker check) {
        String mode = check.pick("heat", "cool", "fan");
        Thermostat thermostat = new Thermostat();
        Runnable stopA = watch(thermostat, "A");
        List<Runnable> stopB = new ArrayList<>();
        stopB.add(thermostat.onChange((name, before, after) -> {
            calls.add("B: " + name + " " + before + " to " + after);
            stopB.get(0).run();
        }));
        watch(thermostat, "C");
        String done = "The judge added A, B and C, and stopped A. B stops"
                + " itself when it is called. The mode changed twice.";
        check.step(done);
        stopA.run();
        thermostat.setMode(mode);
        thermostat.setMode("off");
        check.equal(done + " Calls",
                List.of("B: mode off to " + mode, "C: mode off to " + mode,
                        "C: mode " + mode + " to off"),
                calls);
    }

    private Runnable watch(Thermostat thermostat, String who) {
        return thermostat.onChange((name, before, after) -> {
            calls.add(who + ": " + name + " " + before + " to " + after);
        });
    }
}
