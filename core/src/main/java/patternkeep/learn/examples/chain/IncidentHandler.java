package patternkeep.learn.examples.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import patternkeep.rules.Role;

/** A handler in the chain that deals with an intruder. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
interface IncidentHandler {
    IncidentHandler NOBODY = incident -> incident.addToTrail("nobody is left to call");

    void handle(IntruderIncident incident);
}
