package patternkeep.settings;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import patternkeep.input.InputContext;
import patternkeep.input.KeyOrButton;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.rules.weapons.FireSlot;
import patternkeep.rules.weapons.Weapon;

/** Generates random settings that a player could choose on the settings screen. */
final class SettingsArbitraries {
    private static final List<KeyOrButton> INPUTS =
            KeyOrButton.NAMES.stream().map(KeyOrButton::new).toList();

    private SettingsArbitraries() {}

    static Arbitrary<ControlScheme> scheme() {
        return Arbitraries.randomValue(SettingsArbitraries::scheme);
    }

    static Arbitrary<Settings> settings() {
        return Arbitraries.randomValue(SettingsArbitraries::settings);
    }

    private static ControlScheme scheme(Random random) {
        ControlScheme scheme = pick(random, List.of(ControlPreset.values())).scheme();
        for (int edits = random.nextInt(120); edits > 0; edits--) {
            BindingCell cell = new BindingCell(
                    pick(random, ControlScheme.actions()), pick(random, List.of(BindingColumn.values())));
            // Half of the inputs are some action's default, so that conflicts are common.
            BindingCell other = new BindingCell(pick(random, ControlScheme.actions()), cell.column());
            KeyOrButton any =
                    pick(random, INPUTS.stream().filter(cell.column()::accepts).toList());
            KeyOrButton input =
                    random.nextBoolean() ? ControlScheme.defaults().input(other).orElse(any) : any;
            if (input.isCombination() && cell.action().inputContext() != InputContext.EDITOR) {
                input = any;
            }
            scheme = switch (random.nextInt(10)) {
                case 0, 1, 2 -> scheme.clear(cell);
                case 3, 4 -> scheme.swap(cell, input);
                case 5 -> scheme.reset(cell.action()).withMouseButtonsSwapped();
                default -> scheme.replace(cell, input);
            };
        }
        return scheme;
    }

    private static Settings settings(Random random) {
        Settings settings = Settings.defaults().withControls(scheme(random));
        for (NumberSetting setting : NumberSetting.values()) {
            settings = settings.with(setting, random.nextInt(setting.max() + 20) - 10);
        }
        for (BooleanSetting setting : BooleanSetting.values()) {
            settings = settings.with(setting, random.nextBoolean());
        }
        for (Weapon weapon : ParticipantRegistry.instancesOf(Weapon.class)) {
            for (FireSlot slot : FireSlot.values()) {
                settings = settings.withMode(weapon.name(), slot, pick(random, weapon.modeNames()));
            }
        }
        return settings;
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
