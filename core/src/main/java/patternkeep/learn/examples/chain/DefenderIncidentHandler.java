package patternkeep.learn.examples.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import patternkeep.rules.Role;

/** Attacks the intruder, records the result, and calls a superior if the intruder survives. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
record DefenderIncidentHandler(String name, int damage, IncidentHandler superior) implements IncidentHandler {
    @Override
    public void handle(IntruderIncident incident) {
        incident.strike(damage);
        if (incident.isOver()) {
            incident.addToTrail(name + " hit for " + damage + ": the enemy is dead");
            return;
        }
        incident.addToTrail(name + " hit for " + damage + ": needs help");
        superior.handle(incident);
    }
}
