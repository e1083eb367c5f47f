package patternkeep.rules;

/** The patterns that the game is built on. */
public enum DesignPattern implements HasTextId {
    COMMAND,
    CHAIN_OF_RESPONSIBILITY,
    MEDIATOR,
    OBSERVER,
    STATE,
    VISITOR,
    STRATEGY,
    TEMPLATE_METHOD,
    ITERATOR,
    MEMENTO,
    INTERPRETER,
    NULL_OBJECT,
    DECORATOR
}
