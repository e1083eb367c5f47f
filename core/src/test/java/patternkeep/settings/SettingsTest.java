package patternkeep.settings;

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
import patternkeep.rules.weapons.FireSlot;

class SettingsTest {
    @Test
    void aNumberIsClampedToItsRange() {
        assertThat(Settings.defaults().with(NumberSetting.TEXT_SIZE, 900).get(NumberSetting.TEXT_SIZE))
                .isEqualTo(200);
        assertThat(Settings.defaults().with(NumberSetting.TEXT_SIZE, -1)).isEqualTo(Settings.defaults());
    }

    @Test
    void aWeaponTakesOnlyItsOwnModes() {
        assertThatThrownBy(() -> Settings.defaults().withMode("wand", FireSlot.PRIMARY, "blast"))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Property(seed = "3", tries = 25)
    void anySettingsSurviveASaveOverAnyOthersAndALoad(
            @ForAll("settings") Settings earlier, @ForAll("settings") Settings later) throws IOException {
        SettingsFolderFixture home = new SettingsFolderFixture(Files.createTempDirectory("settings"));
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

    @Property(seed = "3", tries = 100)
    void aRandomlyDamagedFileHasNoErrorsAfterTheNextSave(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(SettingsFolderFixture.sample());
        List<String> typos =
                List.of("", "\"", "'", "\"\"\"", "[", "]", "{", "}", "\n", "#", "=", ".", ",", "\\", "\\u", "x");
        for (int edits = 1 + random.nextInt(12); edits > 0; edits--) {
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(3), typos.get(random.nextInt(typos.size())));
        }
        SettingsFileContents first =
                SettingsFileContents.parse("FILE", text.toString().getBytes(StandardCharsets.UTF_8));
        String saved = first.writer().write(first.settings());
        SettingsFileContents second = SettingsFileContents.parse("FILE", saved.getBytes(StandardCharsets.UTF_8));
        assertThat(second.settings()).isEqualTo(first.settings());
        assertThat(second.problems().hasErrors())
                .as("%s in%n%s", second.problems().messages(), saved)
                .isFalse();
    }

    @Provide
    Arbitrary<Settings> settings() {
        return SettingsArbitraries.settings();
    }
}
