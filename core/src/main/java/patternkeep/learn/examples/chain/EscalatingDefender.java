package patternkeep.learn.examples.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import patternkeep.rules.Role;

/** Tries first, calls a superior only after failing, and signs the trail either way. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
record EscalatingDefender(String name, int damage, IncidentHandler superior) implements IncidentHandler {
    @Override
    public void handle(IntruderIncident incident) {
        incident.strike(damage);
        if (incident.isOver()) {
            incident.addToTrail(name + " struck for " + damage + ": settled");
            return;
        }
        incident.addToTrail(name + " struck for " + damage + ": needs help");
        superior.handle(incident);
    }
}
