#include "engine/schedule.h"

#include "engine/crew.h"
#include "engine/cut.h"
#include "engine/errors.h"
#include "engine/phase.h"
#include "engine/stripes.h"

static bool close_lane(struct work *work) {
    work->lane.state = "done";
    return true;
}

static void retire_window(struct work *work, struct course *course) {
    struct lane *lane = &work->lane;
    stripes_learn(&lane->pace, &lane->window);
    sighting_add(work->scope, &course->seen, &lane->window.seen);
    lane->window = (struct window){0};
}

static bool schedule_tenant(struct work *work) {
    struct lane *lane = &work->lane;
    struct course *course = &lane->course;
    struct walk walk = work_walk(work);
    if (!course->begun || (course->round < work->run.course.round && !course_has_more(course))) {
        if (!(course->begun ? course_extend : course_begin)(work->scope, &walk, course))
            return false;
        course->round = work->run.course.round;
        if (course_has_more(course) && phase_let_settle(work))
            return true;
    }
    if (!cut_window(work, course, 0))
        return false;
    if (window_in_hand(&lane->window))
        return true;
    if (course->seen.rows)
        return course_drain_again(work->scope, &walk, course);
    return course->round < work->run.course.round || close_lane(work);
}

// A tenant that is put off must not keep new ones out, so the next round of @catch-up begins when this lane
// has come through the line again.
static bool queue_for_next_round(struct work *work) {
    work->lane.state = "pending";
    return phase_begin_round(work);
}

// A lane that waits for a place may have a window in hand, so it goes before any new one.
static bool schedule_shared(struct work *work, struct crew crew) {
    if (plan_by_tenant(&work->run.plan, work->run.phase) && phase_has_next_round(&work->run))
        return queue_for_next_round(work);
    if (crew.pending)
        return close_lane(work);
    if (!cut_window(work, &work->run.course, crew.rows_held))
        return false;
    if (window_in_hand(&work->lane.window))
        return true;
    return crew.open > 1 ? close_lane(work) : phase_conclude(work);
}

static bool decide(struct work *work) {
    struct lane *lane = &work->lane;
    struct crew crew;
    if (!crew_count(work->scope, work->pg, &work->run, &crew))
        return false;
    if (crew.open > work->run.settings.lanes) {
        lane->state = "pending";
        return true;
    }
    if (window_in_hand(&lane->window))
        return true;
    retire_window(work, lane->tenant ? &lane->course : &work->run.course);
    if (lane->redo)
        return errors_take_redo(work);
    return lane->tenant ? schedule_tenant(work) : schedule_shared(work, crew);
}

// A crash may lose this transaction, but only together with every batch that came after it.
bool schedule_turn(struct work *work) {
    pg_rollback(work->scope, work->pg);
    if (!work_enter(work, (struct transaction){.lazy_commit = true}))
        return false;
    lane_set_hold(&work->lane, NULL, NULL, 0);
    work->lane.attempt = window_in_hand(&work->lane.window) ? work->lane.attempt : 0;
    work->step.outcome = STEP_MOVED;
    if (!(phase_needs_preparing(work) ? phase_prepare(work) : work_lock_run(work)))
        return false;
    work_limit(work, work->run.settings.statement_timeout_ms);
    if (!work->lane.hold && !decide(work))
        return false;
    if (!work->lane.tenant)
        run_save_course(work->scope, work->pg, &work->run);
    // While new rows settle, a lane that opened now would not wait for them.
    return work_commit(work, !work->lane.hold || plan_by_tenant(&work->run.plan, work->run.phase));
}
