package patternkeep.rules.upgrades;

/** One line of an upgrade's preview. {@code owner} is {@code player} or the id of a weapon. */
public record UpgradeChange(String owner, String what, String before, String after) {}
