package patternkeep.rules.effects;

/** An observer that fires once. A snapshot must know whether it has. */
interface OneTimeObserver extends Observer<Moved> {
    boolean fired();
}
