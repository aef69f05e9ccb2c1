//! How a chart answers to the pointer.

use crate::chart::frame::Window;
use crate::chart::gantt::Chart;
use crate::chart::tests::{Fixture, WIDTH};
use crate::chart::view::View;
use crate::model::{Schedule, Timeline};
use crate::numeric::Random;
use crate::testing::{paper_schedule, random_instance, random_schedule, with_random_times};

#[test]
fn every_bar_is_inside_the_frame_and_answers_to_the_pointer() {
    let mut random = Random::new(50);
    for round in 0..300 {
        let shop = random_instance(&mut random, 1..=5, 1..=40, 1..=3);
        let mut timeline = random_schedule(&mut random, &shop);
        let view = View::ALL[round / 2 % View::ALL.len()];
        if view != View::Lanes && round % 2 == 0 {
            let timed = with_random_times(&mut random, &shop, round / 6 % 3);
            timeline = Timeline::new(Schedule::from_sequence(&timed, &timeline.sequence()).unwrap());
        }
        let fixture = Fixture::of(timeline);
        let whole = fixture.chart(view);
        let bars_per_loop = if view == View::Machines { shop.machines() as usize } else { 1 };
        assert_eq!(whole.figure().bars.len(), shop.total_loops() * bars_per_loop);

        let window = whole.frame().zoomed(3.0, [WIDTH * random.share(), 200.0]);
        let zoomed = Chart { window, ..whole };
        let rows = zoomed.frame().area;
        for bar in zoomed.figure().bars.iter().filter(|bar| bar.area.width > 2.0) {
            let [x, y] = bar.area.middle();
            assert_eq!(zoomed.loop_at(x, y), Some(bar.id));
            assert!(bar.area.x >= rows.x);
            assert!(bar.area.right() <= rows.right() + 1e-6);
            assert!(y < rows.bottom());
        }
    }
}

#[test]
fn zooming_keeps_the_point_and_stays_on_the_schedule() {
    let fixture = Fixture::of(paper_schedule());
    let chart = fixture.chart(View::Machines);
    let whole = chart.frame();
    let zoomed = Chart { window: whole.zoomed(2.0, [400.0, 40.0]), ..chart }.frame();

    assert_eq!(zoomed.time_at(400.0), whole.time_at(400.0));
    assert_eq!(zoomed.row_at(40.0), whole.row_at(40.0));
    assert_eq!(zoomed.panned(-1e9, 1e9), Some(Window { from: 8.5, span: 8.5, top: 0.0 }));
    assert_eq!(zoomed.zoomed(0.1, [0.0, 0.0]), None);
}
