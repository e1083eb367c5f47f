package patternkeep.school.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;
import patternkeep.rules.Role;

/** Tries first, calls a superior only after failing, and signs the trail either way. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
record Defender(String name, int blow, Responder superior) implements Responder {
    @Override
    public void handle(Incident incident) {
        incident.strike(blow);
        if (incident.isOver()) {
            incident.note(name + " struck for " + blow + ": settled");
            return;
        }
        incident.note(name + " struck for " + blow + ": needs help");
        superior.handle(incident);
    }
}
