//! Jobs whose loops or operations take several rows or columns.

use super::assert_told;

const TWO_JOBS: &str = "3 1 | 2 2, 1 4: read 2 jobs, 2 machines, ";

#[test]
fn a_name_may_stand_in_its_jobs_first_row_alone() {
    assert_told(&[
        ("job,loop,M1,M2\nA,1,3,1\n,2,2,2\nB,1,1,4", TWO_JOBS, "a blank name, as in row 3"),
        ("job  loop  M1  M2\nA    1     3   1\n     2     2   2\nB    1     1   4", TWO_JOBS, "a blank name"),
        (
            "job, pass, machine, time\nA, 1, M1, 3\n, , M2, 1\n, 2, M1, 2\n, , M2, 2\nB, 1, M1, 1\n, , M2, 4",
            TWO_JOBS,
            "",
        ),
        ("job,A,,B\nloop,1,2,1\nM1,3,2,1\nM2,1,2,4", TWO_JOBS, "a blank name, as in column 3"),
        (",A,,B\nloop,1,2,1\nM1,3,2,1\nM2,1,2,4", TWO_JOBS, "a blank name"),
        ("job,machine,time\nA,1,3\n,2,1\n,1,2\n,2,2\nB,1,1\n,2,4", TWO_JOBS, "a blank name"),
        (
            "Wafer,pass,machine,time\nA,1,M1,3\n,,M2,1\n,2,M1,2\n,,M2,2\nB,1,M1,1\n,,M2,4",
            TWO_JOBS,
            "a blank loop’s number",
        ),
    ]);
}

#[test]
fn a_blank_name_that_may_mean_something_else_is_not_filled() {
    assert_told(&[
        ("job,M1,M2\nA,3,1\n,2,2\nB,1,4", "Columns? row 3 has no name", ""),
        ("job,loops,M1,M2\nA,1,3,1\n,2,2,2", "3 1, 2 2:", "row 3 has no name, and is read as a job"),
        ("job,machine,time\nA,1,3\nA,2,1\n,1,2\n,2,2", "row 4, column 1: the job’s name is missing", ""),
        ("job,machine,time\n,1,3\nA,2,1\n,1,1\nB,2,4", "row 2, column 1: the job’s name is missing", ""),
        ("job,loop,M1,M2\nA,1,3,1\n,3,2,2", "row 3, column 2: job “A” has a loop 3", ""),
    ]);
}

#[test]
fn a_number_counts_however_it_is_spelt() {
    assert_told(&[
        (
            "job,machine,time\nA,1.0,3\nA,2.0,1\nA,1,2\nA,2,2\nB,1E+00,1\nB,2E+00,4",
            "3 1 | 2 2, 1 4: read 2 jobs, 2 machines, times",
            "",
        ),
        ("job;loop;M1;M2\nA;1,0;3;1\nA;2,0;2;2\nB;1,0;1;4", TWO_JOBS, ""),
    ]);
}

#[test]
fn machines_that_repeat_in_the_header_are_loops() {
    assert_told(&[
        ("job,M1,M2,M1,M2\nA,3,1,2,2\nB,1,4,,", TWO_JOBS, "up to 2 loops"),
        ("job,M1 (pass 1),M2 (pass 1),M1 (pass 2),M2 (pass 2)\nA,3,1,2,2\nB,1,4,,", TWO_JOBS, ""),
        (",A,B\nL1 M1,3,1\nL1 M2,1,4\nL2 M1,2,\nL2 M2,2,", TWO_JOBS, ""),
        ("job,loops,M1,M2,M1,M2\nA,2,3,1,,", "row 2, column 5: a processing time is missing", ""),
        ("job,Litho,Etch,Litho\nA,1,2,3", "Columns? “Litho” heads several columns", ""),
    ]);
}

#[test]
fn what_looks_like_loops_is_not_silently_taken_for_jobs() {
    assert_told(&[
        ("machine,J1.1,J1.2\nM1,3,2\nM2,1,2", "3 1, 2 2:", "“J1.1” and “J1.2” are read as separate jobs"),
        (
            "job,M1,M2\nA pass 1,3,1\nA pass 2,2,2\nB pass 1,1,4",
            "3 1, 2 2, 1 4:",
            "are read as separate jobs",
        ),
        ("job,loops,M1,M2\nA,1,3,1\nA,2,2,2", "3 1, 2 2:", "some names stand in several rows"),
        ("loop,M1,M2\n1,3,1\n2,2,2", "3 1, 2 2:", "“loop” is read as each job’s number of loops"),
    ]);
}

#[test]
fn an_error_is_no_name_for_a_machine_or_for_a_job_of_several_rows() {
    assert_told(&[
        ("job,machine,time\nA,M1,3\nA,#REF!,1", "row 3, column 2: the cell holds the error “#REF!”", ""),
        ("job,M1,#REF!,M3\nA,1,2,3", "row 1, column 3: the cell holds the error", ""),
        ("job,#REF!,#REF!\nA,1,2", "row 1, column 2: the cell holds the error", ""),
        (",A,B\nM1,1,2\n#¡REF!,3,4\nM3,5,6", "row 3, column 1: the cell holds the error", ""),
        ("job,loop,M1,M2\n#N/A,1,3,1\n#N/A,2,2,2", "row 2, column 1: the cell holds the error", ""),
    ]);
}
