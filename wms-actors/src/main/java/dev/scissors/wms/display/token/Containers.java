package dev.scissors.wms.display.token;

import dev.scissors.platform.core.Lists;
import dev.scissors.platform.ipc.input.InputManager;
import dev.scissors.platform.ipc.window.WindowManagerInternal;
import dev.scissors.wms.display.focus.Focus;
import dev.scissors.wms.display.protocol.DisplayCommand;
import dev.scissors.wms.display.protocol.DisplayNotice;
import dev.scissors.wms.display.state.AppTransition.Role;
import dev.scissors.wms.display.state.DisplayChange;
import dev.scissors.wms.display.state.DisplayEvent;
import dev.scissors.wms.display.state.StackEvent;
import dev.scissors.wms.display.state.TaskStack;
import dev.scissors.wms.display.state.WindowToken.TokenFact;
import dev.scissors.wms.display.surface.SurfacePlacer;
import dev.scissors.wms.display.tree.DisplayTransaction;
import dev.scissors.wms.display.tree.TokenNode;
import dev.scissors.wms.display.tree.Tree;
import dev.scissors.wms.display.window.ExitRules;
import dev.scissors.wms.display.window.Teardown;
import java.util.List;

/** Stacks and tasks. A display ignores commands for those it does not have. */
public record Containers(
        DisplayTransaction display, SurfacePlacer placer, Focus focus, Teardown teardown, AppTokens appTokens) {
    public void addStack(WindowManagerInternal.AddStack call) {
        if (display.state().stack(call.stackId()) == null) {
            display.emit(new StackEvent.StackAdded(
                    call.stackId(),
                    call.home(),
                    call.onTop() ? display.state().stacks().size() : 0));
        }
    }

    public void positionStack(WindowManagerInternal.PositionStack call) {
        TaskStack stack = display.state().stack(call.stackId());
        if (stack != null) {
            display.moveStack(stack, call.position());
            layoutAndAssignWindowLayers();
        }
    }

    public void addTask(WindowManagerInternal.AddTask call) {
        TaskStack stack = display.state().stack(call.stackId());
        if (stack == null || display.state().stackOfTask(call.taskId()) != null) {
            return;
        }
        display.emit(new StackEvent.TaskPlaced(
                call.taskId(), stack.id(), call.onTop() ? stack.tasks().size() : 0));
        if (call.onTop()) {
            display.moveStack(stack, WindowManagerInternal.TOP);
            display.setLayoutNeeded();
            display.tell(new DisplayNotice.BringToTop(display.id()));
        }
    }

    public void positionTask(WindowManagerInternal.PositionTask call) {
        int task = call.taskId();
        TaskStack stack = display.state().stack(call.stackId());
        if (stack == null || display.state().stackOfTask(task) == null) {
            return;
        }
        int old = stack.indexOf(task);
        int index = Math.max(0, Math.min(call.position(), stack.tasks().size() - (old < 0 ? 0 : 1)));
        if (index != old) {
            display.emit(new StackEvent.TaskPlaced(task, stack.id(), index));
        }
        if (call.position() == WindowManagerInternal.TOP) {
            display.tell(new DisplayNotice.BringToTop(display.id()));
        }
        layoutAndAssignWindowLayers();
    }

    private void layoutAndAssignWindowLayers() {
        focus.update();
        placer.performWithLayout();
    }

    public void removeTask(int task) {
        TaskStack stack = display.state().stackOfTask(task);
        if (stack == null) {
            return;
        }
        boolean hasWindows = display.getWindow(window -> window.container().isActivity()
                        && window.container().activity().task() == task)
                != null;
        if (hasWindows && isAnimating(stack)) {
            display.emit(new StackEvent.TaskRemovalDeferred(task));
        } else {
            appTokens.destroyTask(task);
        }
    }

    public void removeStack(int id) {
        TaskStack stack = display.state().stack(id);
        if (stack != null && isAnimating(stack)) {
            display.emit(new StackEvent.StackRemovalDeferred(id));
        } else if (stack != null) {
            destroyStack(stack);
        }
    }

    private void destroyStack(TaskStack stack) {
        Tree.topFirst(stack.tasks()).forEach(task -> appTokens.destroyTask(task.id()));
        if (display.state().stack(stack.id()) != null) {
            display.emit(new StackEvent.StackRemoved(stack.id()));
        }
    }

    /** Removes what was kept for an animation, once nothing in its stack animates. */
    public void checkCompleteDeferredRemoval(ExitRules rules) {
        teardown.removeAllImmediately(Lists.without(
                display.windows(), window -> !rules.isDueForRemoval(window) || !mayLeave(window.container())));
        for (TaskStack stack : display.state().stacks()) {
            if (stack.removalDeferred() && !isAnimating(stack)) {
                destroyStack(stack);
            }
        }
        if (!display.transition().exiting().isEmpty()) {
            for (TokenNode activity : Tree.topFirst(display.listed(Role.EXITING))) {
                if (mayLeave(activity)) {
                    appTokens.destroy(activity);
                }
            }
        }
    }

    private boolean mayLeave(TokenNode activity) {
        TaskStack stack = activity.stack();
        return stack == null || !isAnimating(stack);
    }

    private boolean isAnimating(TaskStack stack) {
        return Lists.indexOf(
                        display.tokens(),
                        token -> token.isActivity()
                                && (token.isSelfAnimating() || token.hasAnimatingWindow())
                                && stack.indexOf(token.activity().task()) >= 0)
                >= 0;
    }

    public void createDisplay(DisplayCommand.Create call) {
        display.emit(new DisplayEvent.Created(call.displayId(), call.configuration()));
        if (call.enabled()) {
            display.ensure(new DisplayChange.Enabled());
        }
    }

    /** The display goes, and all that is on it. */
    public boolean destroyDisplay() {
        boolean anyVisible =
                display.getWindow(window -> window.container().has(TokenFact.MAPPED) && window.isVisibleNow()) != null;
        Tree.topFirst(display.state().stacks()).forEach(this::destroyStack);
        for (TokenNode token : Tree.topFirst(display.tokens())) {
            teardown.removeAllImmediately(token.children());
        }
        display.tell(new InputManager.SetInputWindows(display.id(), List.of()));
        display.displayThread().removeIf(message -> true);
        display.animationThread().removeIf(message -> true);
        display.emit(new DisplayEvent.Destroyed());
        return anyVisible;
    }
}
