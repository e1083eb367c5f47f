import java.util.*;
import patternkeep.learn.checks.*;
import patternkeep.rules.character.GameCharacter;
import patternkeep.rules.commands.Command;

public class ComboCommandChecks {
    /** Writes its name in the log, and gives the character one point. */
    record LoggingStep(String name, List<String> log) implements Command {
        @Override
        public void execute(GameCharacter character) {
            log.add(name);
            character.addPoints(1);
        }
    }

    private final List<String> log = new ArrayList<>();

    @Check("A combo runs its steps in order")
    void order(Checker check) {
        Sandbox game = newGame(check);
        List<String> names = names(check);
        expectSteps(check, game, new ComboCommand(steps(names)), "The combo had the steps " + names, names);
        List<String> repeated = List.of("A", "B", "A");
        expectSteps(check, game, new ComboCommand(steps(repeated)), "The combo had the steps " + repeated, repeated);
        expectSteps(check, game, new ComboCommand(new ArrayList<>()), "The combo had no steps", List.of());
    }

    @Check("A combo can run again, on another character")
    void again(Checker check) {
        Sandbox game = newGame(check);
        List<String> names = names(check);
        Command combo = new ComboCommand(steps(names));
        game.give("hero", combo);
        game.give("grub", combo);
        String what = "A combo of " + names.size() + " steps ran on the hero, and then on a goblin. Steps that ran on ";
        check.equal(what + "the hero", names.size(), game.whole("hero.points"));
        check.equal(what + "the goblin", names.size(), game.whole("grub.points"));
    }

    @Check("A combo can be a step of another combo")
    void nested(Checker check) {
        List<String> names = names(check);
        List<Command> outer = steps(List.of("First", "Last"));
        outer.add(1, new ComboCommand(steps(names)));
        List<String> expected = new ArrayList<>(List.of("First", "Last"));
        expected.addAll(1, names);
        String what = "The combo had the steps First, a combo of " + names + ", and Last";
        expectSteps(check, newGame(check), new ComboCommand(outer), what, expected);
    }

    @Check("A later change to the list does not change the combo")
    void ownList(Checker check) {
        List<String> names = names(check);
        List<Command> steps = steps(names);
        Command combo = new ComboCommand(steps);
        steps.set(0, new LoggingStep("Late", log));
        String what = "The combo was made from the list " + names + ". Then the caller put Late in that list";
        expectSteps(check, newGame(check), combo, what, names);
    }

    private Sandbox newGame(Checker check) {
        Sandbox game = check.newSandbox();
        game.run("spawn player hero", "spawn goblin grub x=4");
        return game;
    }

    private List<String> names(Checker check) {
        return check.shuffled(List.of("A", "B", "C", "D", "E")).subList(0, check.randomInt(2, 5));
    }

    private List<Command> steps(List<String> names) {
        List<Command> steps = new ArrayList<>();
        for (String name : names) {
            steps.add(new LoggingStep(name, log));
        }
        return steps;
    }

    private void expectSteps(Checker check, Sandbox game, Command combo, String what, List<String> expected) {
        check.equal(what + ". Steps that ran before execute was called", List.of(), log);
        check.step(what + ". It was executed");
        game.give("hero", combo);
        check.equal(what + ". Steps that it ran", expected, log);
        log.clear();
    }
}
