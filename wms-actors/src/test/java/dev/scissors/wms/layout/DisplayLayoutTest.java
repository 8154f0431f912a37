package dev.scissors.wms.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scissors.platform.view.Gravity;
import dev.scissors.platform.view.LayoutParams;
import dev.scissors.platform.view.SoftInput;
import dev.scissors.platform.view.WindowFlags;
import dev.scissors.platform.view.WindowType;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisplayLayoutTest {
    private static final DisplayGeometry UPRIGHT = new DisplayGeometry(360, 640, 0, true);
    private static final int AS_AN_ACTIVITY = WindowFlags.LAYOUT_IN_SCREEN | WindowFlags.LAYOUT_INSET_DECOR;
    private static final LayoutWindow NAVIGATION_BAR = window(attrs(WindowType.NAVIGATION_BAR));
    private static final LayoutWindow STATUS_BAR = window(attrs(WindowType.STATUS_BAR)
            .withFlags(WindowFlags.NOT_FOCUSABLE)
            .withSize(LayoutParams.MATCH_PARENT, 24)
            .withGravity(Gravity.TOP));
    private static final LayoutWindow KEYBOARD =
            window(attrs(WindowType.INPUT_METHOD).withSize(LayoutParams.MATCH_PARENT, 240));

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            360 | 640 | 0 | [0,592][360,640] | [0,24][360,592]
            640 | 360 | 1 | [592,0][640,360] | [0,24][592,360]
            360 | 640 | 2 | [0,592][360,640] | [0,24][360,592]
            640 | 360 | 3 | [0,0][48,360]    | [48,24][640,360]
            960 | 600 | 1 | [0,552][960,600] | [0,24][960,552]
            """)
    void theBarsTakeTheirRoomInEachRotation(int width, int height, int rotation, String bar, String rest) {
        List<WindowFrames> frames = DisplayLayout.perform(
                new DisplayGeometry(width, height, rotation, true),
                SubWindowLimit.PARENTS_ROOM,
                List.of(NAVIGATION_BAR, STATUS_BAR, window(attrs(WindowType.APPLICATION))));
        assertThat(frames.get(0).frame()).hasToString(bar);
        assertThat(frames.get(2).frame()).hasToString(rest);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            CENTER |   0 | [130,283][230,333]
            BOTTOM |  10 | [140,532][240,582]
            LEFT   | 900 | [260,542][360,592]
            FILL   |   0 | [0,24][360,592]
            """)
    void gravityAndOffsetPlaceAWindowInsideTheBars(String gravity, int offset, String frame) {
        LayoutParams attrs = attrs(WindowType.APPLICATION)
                .withSize(100, 50)
                .withPosition(offset, offset)
                .withGravity(Gravity.NAMES.valueOf(gravity).orElseThrow());
        assertThat(lowest(NAVIGATION_BAR, STATUS_BAR, window(attrs)).frame()).hasToString(frame);
    }

    @Test
    void theKeyboardShrinksTheContentOfAWindowBeneathItThatResizes() {
        LayoutParams activity = attrs(WindowType.BASE_APPLICATION).withFlags(AS_AN_ACTIVITY);
        LayoutWindow resizing = window(activity.withSoftInputMode(SoftInput.ADJUST_RESIZE));
        assertThat(lowest(STATUS_BAR, KEYBOARD, resizing).content()).hasToString("[0,24][360,400]");
        assertThat(lowest(STATUS_BAR, KEYBOARD, window(activity)).content()).hasToString("[0,24][360,640]");
        assertThat(lowest(STATUS_BAR, KEYBOARD, resizing).frame()).hasToString("[0,0][360,640]");
    }

    @Test
    void aSubWindowIsPlacedFromItsParentsCorner() {
        LayoutParams panel = attrs(WindowType.APPLICATION_PANEL)
                .withSize(10, 10)
                .withPosition(5, 5)
                .withGravity(Gravity.TOP | Gravity.LEFT);
        List<WindowFrames> frames = DisplayLayout.perform(
                UPRIGHT,
                SubWindowLimit.PARENTS_ROOM,
                List.of(
                        new LayoutWindow(panel, 10, 10, 1, null, false, false, true, false, new LastPlacement()),
                        window(attrs(WindowType.APPLICATION).withSize(160, 240))));
        assertThat(frames.get(0).frame()).hasToString("[105,205][115,215]");
    }

    @Test
    void aWindowThatIsGoneKeepsItsFrames() {
        WindowFrames old = lowest(STATUS_BAR, window(attrs(WindowType.APPLICATION)));
        assertThat(lowest(new LayoutWindow(
                        attrs(WindowType.APPLICATION), 0, 0, -1, old, true, false, false, false, new LastPlacement())))
                .isSameAs(old);
    }

    @Test
    void aWindowIsPlacedAnewWhenItsRoomItsSizeOrItsParamsChange() {
        LastPlacement last = new LastPlacement();
        LayoutParams centred = attrs(WindowType.APPLICATION).withSize(100, 100);
        LayoutParams atTop = centred.withGravity(Gravity.TOP);
        BiFunction<LayoutParams, Integer, LayoutWindow> kept =
                (attrs, width) -> new LayoutWindow(attrs, width, 100, -1, null, false, false, true, false, last);
        assertThat(List.of(
                        lowest(kept.apply(centred, 100)),
                        lowest(kept.apply(centred, 50)),
                        lowest(kept.apply(atTop, 50)),
                        lowest(STATUS_BAR, kept.apply(atTop, 50))))
                .doesNotHaveDuplicates();
    }

    private static WindowFrames lowest(LayoutWindow... topFirst) {
        return DisplayLayout.perform(UPRIGHT, SubWindowLimit.PARENTS_ROOM, List.of(topFirst))
                .get(topFirst.length - 1);
    }

    private static LayoutParams attrs(int type) {
        return LayoutParams.of(type, "window", "app");
    }

    private static LayoutWindow window(LayoutParams attrs) {
        return new LayoutWindow(
                attrs,
                attrs.width(),
                attrs.height(),
                LayoutWindow.NO_PARENT,
                null,
                false,
                false,
                true,
                false,
                new LastPlacement());
    }
}
