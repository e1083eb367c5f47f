package patternkeep.view.lens;

import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.stream.Stream;
import patternkeep.rules.commands.Action;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.physics.Body;
import patternkeep.rules.world.World;
import patternkeep.tools.console.Handles;
import patternkeep.view.art.Ink;
import patternkeep.view.console.CopyConsole;
import patternkeep.view.ui.Control;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Hints;
import patternkeep.view.ui.Page;
import patternkeep.view.ui.Shell;

/** What one creature is made of just before the event. Changing any of it asks "what if?". */
final class CreaturePage extends Page {

    private final Eyepiece eyepiece;
    private final Experiment experiment;
    private final Kit kit;
    private final Snapshot moment;
    private final WorldPane view;
    private final List<Integer> cast;
    private int chosen;

    CreaturePage(Shell shell, Eyepiece eyepiece, Experiment experiment, int first) {
        super(shell, "lens-creature");
        this.eyepiece = eyepiece;
        this.experiment = experiment;
        kit = new Kit(shell);
        moment = world().save();
        view = new WorldPane(shell, eyepiece.diorama(0), this::choose);
        Body centre = world().roster().get(first).body();
        Stream<Integer> nearby = world().roster().all().stream()
                .filter(other -> other.kind() == Kind.PLAYER
                        || (other.alive() && other.body().isNear(centre.x(), centre.y(), Eyepiece.NEARBY_TILES)))
                .map(Creature::id);
        cast = Stream.of(Stream.of(first), experiment.mark().creatures().stream(), nearby)
                .flatMap(ids -> ids)
                .distinct()
                .toList();
        choose(first);
    }

    private World world() {
        return experiment.copy().world();
    }

    private void choose(int creature) {
        chosen = creature;
        view.show(moment, experiment.mark().creatures(), chosen);
        shell.log("lens creature " + Handles.of(world(), world().roster().get(chosen)));
        scrollToTop();
        rebuild();
    }

    private void turn(int step) {
        focus.prefer("creature");
        choose(cast.get(Math.floorMod(cast.indexOf(chosen) + step, cast.size())));
    }

    @Override
    protected void build(Table page) {
        kit.cover(page);
        boolean wide = theme.fits(62, 0);
        Table list = new Table();
        list.defaults().growX().space(theme.gap(6));
        list.add(chooser()).row();
        list.add(scrolling(new AnatomyRows(kit, focus, this::point).of(world(), chosen)))
                .grow();
        Table body = new Table();
        body.defaults().space(theme.gap(10)).grow().minSize(0).prefSize(0);
        if (wide) {
            Table title = kit.titleBar();
            Kit.addLine(title, theme.label("The world just before. Click a creature.", Fonts.Style.SMALL, Ink.CHALK));
            body.add(kit.framed(title, view)).expand(false, true).width(theme.atMost(999) * 0.38f);
        }
        body.add(list);
        Table heading = heading();
        page.add(heading).growX().row();
        page.add(body).grow().row();
        page.add(footer(wide)).growX();
        Kit.settle(page, heading, list);
    }

    private Table heading() {
        Table heading = new Table().padLeft(theme.gap(4));
        boolean roomy = theme.fits(40, 24);
        heading.add(theme.label("What if…", roomy ? Fonts.Style.HEADING : Fonts.Style.BOLD, Ink.GOLD))
                .padRight(theme.gap(16));
        String words = Pen.printable(experiment.mark().words());
        String change = experiment.change().isEmpty() ? "" : " Changed so far: " + Pen.printable(experiment.change());
        String advice = roomy ? "Change one thing, and “" + words + "” runs again." : "Change one thing.";
        Label label = theme.paragraph(advice + (roomy ? change : ""), Fonts.Style.SMALL, Ink.MIST);
        heading.add(label).growX();
        return heading;
    }

    private Control chooser() {
        Creature creature = world().roster().get(chosen);
        Control chooser = new Control(theme, "creature").onAdjust(this::turn).onAccept(() -> turn(1));
        chooser.explained("Left and right choose another creature.");
        Kit.addLine(chooser, theme.label(WorldPane.nameOf(creature), Fonts.Style.BOLD, Ink.CHALK));
        chooser.add(theme.label(Handles.of(world(), creature), Fonts.Style.MONO, Ink.MIST))
                .padRight(theme.gap(16));
        String place = cast.contains(chosen) ? (cast.indexOf(chosen) + 1) + " of " + cast.size() : "others";
        chooser.add(theme.label("‹  " + place + "  ›", Fonts.Style.BOLD, Ink.GOLD));
        return focus.add(chooser);
    }

    private Table footer(boolean wide) {
        Table footer = new Table();
        footer.defaults().space(theme.gap(6));
        if (wide) {
            footer.add(new Hints(shell)
                            .with("Choose", Action.MENU_ACCEPT)
                            .with("Back", Action.MENU_BACK)
                            .wrap(false))
                    .padRight(theme.gap(12));
        }
        Kit.addLine(
                footer,
                theme.live(
                        () -> wide ? focus.current().map(Control::help).orElse("") : "", Fonts.Style.SMALL, Ink.MIST));
        List<Control> buttons = List.of(
                Control.button(theme, "Type a statement…", this::type)
                        .explained("Any statement of the console can be a what-if."),
                Control.button(theme, "Back", this::back));
        buttons.forEach(footer::add);
        focus.addRow(buttons);
        return footer;
    }

    private void type() {
        String handle = Handles.of(world(), world().roster().get(chosen));
        new CopyConsole(shell, experiment.copy(), statement -> {
                    experiment.note(statement);
                    compare();
                })
                .open("What if… Change a copy of the world, as in 'shield " + handle
                        + " 50'. 'list' names what is here.");
    }

    private void point(Change change) {
        experiment.run(change.statement());
        compare();
    }

    private void compare() {
        shell.pages().close();
        shell.pages().open(new OutcomePage(shell, eyepiece, experiment, chosen));
    }

    @Override
    protected void act(Action action) {
        switch (action) {
            case MENU_PREVIOUS_TAB -> turn(-1);
            case MENU_NEXT_TAB -> turn(1);
            default -> super.act(action);
        }
    }
}
