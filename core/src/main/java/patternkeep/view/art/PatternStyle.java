package patternkeep.view.art;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;
import static patternkeep.rules.DesignPattern.COMMAND;
import static patternkeep.rules.DesignPattern.DECORATOR;
import static patternkeep.rules.DesignPattern.INTERPRETER;
import static patternkeep.rules.DesignPattern.ITERATOR;
import static patternkeep.rules.DesignPattern.MEDIATOR;
import static patternkeep.rules.DesignPattern.MEMENTO;
import static patternkeep.rules.DesignPattern.NULL_OBJECT;
import static patternkeep.rules.DesignPattern.OBSERVER;
import static patternkeep.rules.DesignPattern.STATE;
import static patternkeep.rules.DesignPattern.STRATEGY;
import static patternkeep.rules.DesignPattern.TEMPLATE_METHOD;
import static patternkeep.rules.DesignPattern.VISITOR;

import com.badlogic.gdx.graphics.Color;
import java.util.Optional;
import patternkeep.rules.DesignPattern;

/**
 * The name, colour and icon that a design pattern has on every screen.
 *
 * @param summary what the pattern does in this game, in one sentence
 */
public record PatternStyle(String title, Color colour, String icon, String summary) {
    private static final Color PEACH = Color.valueOf("f2b896");
    private static final Color RUST = Color.valueOf("c2743f");
    private static final Color CREAM = Color.valueOf("fff5c2");
    private static final Color LEAF = Color.valueOf("52a04c");
    private static final Color ASH = Color.valueOf("9694b5");

    /** For a lesson, which may be about several patterns. */
    public static PatternStyle of(Optional<DesignPattern> pattern) {
        return pattern.map(PatternStyle::of)
                .orElse(new PatternStyle(
                        "Several patterns", Colours.CHALK, "icon-gem", "This lesson is about more than one pattern."));
    }

    public static PatternStyle of(DesignPattern pattern) {
        return switch (pattern) {
            case COMMAND -> of(pattern, Colours.AMBER, "Each key press and each shot is an object that can be run.");
            case CHAIN_OF_RESPONSIBILITY ->
                of(pattern, Colours.SKY, "A hit is passed from shield to shield, then to health.");
            case MEDIATOR -> of(pattern, Colours.MAGIC, "Creatures and modifiers communicate only through a broker.");
            case OBSERVER -> of(pattern, Colours.ICE, "A subject tells all its observers about each event.");
            case STATE -> of(pattern, Colours.MOSS, "Each stance is an object that decides what an input does.");
            case VISITOR -> of(pattern, LEAF, "An upgrade has one method for each kind of weapon.");
            case STRATEGY -> of(pattern, Colours.BLOOD, "An enemy's behaviour is an object that can be replaced.");
            case TEMPLATE_METHOD -> of(pattern, PEACH, "All levels run the same steps. A subclass defines each step.");
            case ITERATOR -> of(pattern, RUST, "An iterator returns the weapons one at a time.");
            case MEMENTO -> of(pattern, CREAM, "A checkpoint stores a copy of the world's state.");
            case INTERPRETER ->
                of(pattern, Colours.MIST, "Each console statement becomes a tree of objects that is run.");
            case NULL_OBJECT -> of(pattern, ASH, "A locked fire mode is an object that does nothing.");
            case DECORATOR -> of(pattern, Colours.GOLD, "A power play wraps health, and has the same interface.");
        };
    }

    private static PatternStyle of(DesignPattern pattern, Color colour, String summary) {
        String name = pattern.id().replace('-', ' ');
        String title = Character.toUpperCase(name.charAt(0)) + name.substring(1);
        return new PatternStyle(title, colour, "pattern-" + pattern.id(), summary);
    }
}
