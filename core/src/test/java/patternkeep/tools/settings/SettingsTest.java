package patternkeep.tools.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.tomlj.Toml;
import patternkeep.rules.weapons.Slot;
import patternkeep.rules.weapons.WeaponKind;

class SettingsTest {
    @Test
    void aDialStopsAtItsEnds() {
        assertThat(Settings.defaults().with(Dial.TEXT_SIZE, 900).get(Dial.TEXT_SIZE))
                .isEqualTo(200);
        assertThat(Settings.defaults().with(Dial.TEXT_SIZE, -1)).isEqualTo(Settings.defaults());
    }

    @Test
    void aWeaponTakesOnlyItsOwnModes() {
        assertThatThrownBy(() -> Settings.defaults().withMode(WeaponKind.WAND, Slot.PRIMARY, "blast"))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Property(seed = "3", tries = 50)
    void anySettingsSurviveASaveOverAnyOthersAndALoad(
            @ForAll("settings") Settings earlier, @ForAll("settings") Settings later) throws IOException {
        Home home = new Home(Files.createTempDirectory("settings"));
        try {
            for (Settings settings : List.of(earlier, later)) {
                try (SettingsFile file = home.open()) {
                    file.update(settings);
                }
                assertThat(home.load()).isEqualTo(settings);
            }
            assertThat(home.file()).hasContent(later.toToml());
            assertThat(Toml.parse(later.toToml()).errors()).isEmpty();
            assertThat(home.notices()).isEmpty();
        } finally {
            Files.deleteIfExists(home.file());
            Files.delete(home.folder());
        }
    }

    @Property(seed = "3", tries = 200)
    void whateverIsDoneToTheFileItsNextSaveReadsBackWhole(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(Home.sample());
        List<String> slips =
                List.of("", "\"", "'", "\"\"\"", "[", "]", "{", "}", "\n", "#", "=", ".", ",", "\\", "\\u", "x");
        for (int edits = 1 + random.nextInt(12); edits > 0; edits--) {
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(3), slips.get(random.nextInt(slips.size())));
        }
        Contents first = Contents.of("FILE", text.toString().getBytes(StandardCharsets.UTF_8));
        String saved = first.layout().write(first.settings());
        Contents second = Contents.of("FILE", saved.getBytes(StandardCharsets.UTF_8));
        assertThat(second.settings()).isEqualTo(first.settings());
        assertThat(second.findings().lossy())
                .as("%s in%n%s", second.findings().lines(), saved)
                .isFalse();
    }

    @Provide
    Arbitrary<Settings> settings() {
        return Any.settings();
    }
}
