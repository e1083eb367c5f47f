import patternkeep.learn.checks.*;

public class ThermostatBehaviourChecks {
    @Check("The settings work as before")
    void settings(Checker check) {
        check.step("The judge changed the settings, with no lambdas added.");
        Thermostat thermostat = new Thermostat();
        int usual = check.randomInt(6, 19);
        int[] wanted = {check.randomInt(31, 99), check.randomInt(-9, 4), usual};
        int[] stored = {30, 5, usual};
        for (int i = 0; i < wanted.length; i++) {
            thermostat.setDegrees(wanted[i]);
            check.equal("degrees() after setDegrees(" + wanted[i] + ")",
                    stored[i], thermostat.degrees());
        }
        thermostat.setMode("heat");
        check.equal("mode() after setMode(\"heat\")",
                "heat", thermostat.mode());
        thermostat.leaveHome();
        check.equal("The settings after leaveHome",
                "eco 12", describe(thermostat));
        check.equal("The settings of a second, new thermostat",
                "off 20", describe(new Thermostat()));
    }

    private String describe(Thermostat thermostat) {
        return thermostat.mode() + " " + thermostat.degrees();
    }
}
