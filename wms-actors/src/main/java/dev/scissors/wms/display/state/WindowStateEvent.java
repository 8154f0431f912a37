package dev.scissors.wms.display.state;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.window.DrawState;
import dev.scissors.platform.view.WindowType;
import dev.scissors.wms.display.state.WindowState.WindowFact;
import dev.scissors.wms.layout.WindowFrames;

/** What happens to a window. */
public sealed interface WindowStateEvent extends DisplayEvent {
    /** A change to the window alone. */
    sealed interface Change extends WindowStateEvent {
        Token window();

        WindowState change(WindowState old);

        @Override
        default DisplayState applyTo(DisplayState state) {
            return state.withWindow(window(), this::change);
        }

        @Override
        default Token subject() {
            return window();
        }
    }

    /** @param container the token among whose windows it goes, at {@code index} */
    @JsonTypeName("window.added")
    record Added(WindowState window, Token container, int index) implements WindowStateEvent {
        @Override
        public DisplayState applyTo(DisplayState state) {
            return state.withToken(container, token -> token.withWindows(Lists.insert(token.windows(), index, window)));
        }

        @Override
        public String describe() {
            Token parent = window.origin().parent();
            return "window " + window.client() + " ("
                    + WindowType.NAMES.nameOf(window.request().attrs().type()) + ") is added "
                    + (parent == null ? "to token " + container : "to window " + parent);
        }

        @Override
        public Token subject() {
            return window.client();
        }
    }

    @JsonTypeName("window.removed")
    record Removed(Token subject) implements WindowStateEvent {
        @Override
        public DisplayState applyTo(DisplayState state) {
            return state.withWindowsAround(subject, Lists::removeAt);
        }

        @Override
        public String describe() {
            return "window " + subject + " is removed";
        }
    }

    /** A starting window goes to the top of another activity. */
    @JsonTypeName("window.handed-over")
    record HandedOver(Token subject, Token from, Token to) implements WindowStateEvent {
        @Override
        public DisplayState applyTo(DisplayState state) {
            WindowToken giver = state.tokens().get(state.indexOf(from));
            WindowState moved = giver.windows().get(giver.indexOf(subject)).withToken(to);
            return state.withWindowsAround(subject, Lists::removeAt)
                    .withToken(to, taker -> taker.withWindows(Lists.plus(taker.windows(), moved)));
        }

        @Override
        public String describe() {
            return "window " + subject + " is handed from " + from + " to " + to;
        }
    }

    @JsonTypeName("window.relaid-out")
    record RelaidOut(Token window, WindowState.Request request) implements Change {
        @Override
        public WindowState change(WindowState old) {
            return old.withRequest(request).with(WindowFact.RELAYOUT_CALLED, true);
        }

        @Override
        public String describe() {
            return "window " + window + " is relaid out as " + request.visibility();
        }
    }

    @JsonTypeName("window.framed")
    record Framed(Token window, WindowFrames frames) implements Change {
        @Override
        public WindowState change(WindowState old) {
            return old.withFrames(frames);
        }

        @Override
        public String describe() {
            return "window " + window + " is laid out at " + frames.frame();
        }
    }

    @JsonTypeName("window.surface-resized")
    record SurfaceResized(Token window) implements Change {
        @Override
        public WindowState change(WindowState old) {
            return old.withSurfaceResized();
        }

        @Override
        public String describe() {
            return "window " + window + " gets a surface of its frame's size";
        }
    }

    @JsonTypeName("window.draw-state-changed")
    record DrawStateChanged(Token window, DrawState drawState) implements Change {
        @Override
        public WindowState change(WindowState old) {
            WindowState changed = old.withDrawState(drawState);
            return switch (drawState) {
                case NO_SURFACE -> changed.with(WindowFact.SHOWN, false).with(WindowFact.REVEALED, false);
                case HAS_DRAWN -> changed.with(WindowFact.REVEALED, true);
                default -> changed;
            };
        }

        @Override
        public String describe() {
            String meaning =
                    switch (drawState) {
                        case NO_SURFACE -> "loses its surface";
                        case DRAW_PENDING -> "has a surface to draw on";
                        case COMMIT_DRAW_PENDING -> "has finished drawing";
                        case READY_TO_SHOW -> "is ready to show";
                        case HAS_DRAWN -> "may be shown";
                    };
            return "window " + window + " " + meaning + " (" + drawState + ")";
        }
    }
}
