package patternkeep.school.nullobject;



/** Turns keys into commands for one creature. */
interface Keypad {
    void press(String key);

    void release(String key);
}
