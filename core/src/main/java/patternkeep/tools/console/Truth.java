package patternkeep.tools.console;

import patternkeep.tools.text.Place;

/** True or false. */
record Truth(boolean value) implements Value {
    @Override
    public boolean asTruth(Place place) {
        return value;
    }

    @Override
    public String shown() {
        return String.valueOf(value);
    }

    @Override
    public String described() {
        return shown();
    }
}
