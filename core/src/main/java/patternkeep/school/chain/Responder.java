package patternkeep.school.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;
import patternkeep.rules.Role;

/** Anyone whom an incident can be handed to. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
interface Responder {
    Responder NOBODY = incident -> incident.note("nobody is left to call");

    void handle(Incident incident);
}
