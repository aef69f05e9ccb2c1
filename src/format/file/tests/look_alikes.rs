//! Files in which something looks like a job, a time or a table, and is none.

use super::{assert_told, jobs, told};

const READ: &str = "4 2, 1 6: read 2 jobs, 2 machines";

#[test]
fn details_beside_the_times_are_named_and_left_out() {
    assert_told(&[
        ("job,Litho,Etch,Clean\nA,4,2,\nB,1,6,", READ, "left out: Clean"),
        ("job,M1,M2,Machine type\nA,4,2,5-axis\nB,1,6,3-axis", READ, "left out: Machine type"),
        ("job,M1,M2,Stage 1\nA,4,2,done\nB,1,6,open", READ, "left out: Stage 1"),
        ("job,loops,weight,Mixer,Oven,Order no\nA,1,1,4,2,1001\nB,1,1,1,6,1002", READ, "left out: Order no"),
        ("machine,A,B,note\nM1,4,1,2nd shift\nM2,2,6,new", READ, "left out: column 4 (“note"),
        ("machine,name,J1,J2\nM1,old,4,1\nM2,new,2,6", READ, "left out: column 2"),
        ("machine,J1,J2,Cost\nM1,4,1,30\nM2,2,6,70", READ, "left out: column 4 (“Cost"),
        ("job,M1,M2\n,min,min\nA,4,2\nB,1,6\nTotal time,5,8", READ, "row 2 (“min min”) and row 5"),
        ("3 2\n1 4 2\n2 1 6\n3 5 5", "4 2, 1 6, 5 5:", "left out: the job’s number"),
    ]);
}

#[test]
fn times_are_found_under_other_headers() {
    assert_told(&[
        ("job,Processing time,\n,1,2\nA,4,2\nB,1,6", READ, ""),
        (",M1,M2\n0,1,2\n1,4,2", "1 2, 4 2:", ""),
        ("job,p_1j,p_2j\n1,4,2\n2,1,6", READ, ""),
        ("JobID,MachineID,ProcessingTime\n1,1,4\n1,2,2\n2,1,1\n2,2,6", READ, ""),
        (
            "job,machine 1,time 1,machine 2,time 2\nA,1,4,2,2\nB,1,1,2,6",
            READ,
            "left out: machine 1 and machine 2",
        ),
        ("name,times\nA,\"[4, 2]\"\nB,\"[1, 6]\"", READ, ""),
        ("name weight times\nLot 1 3 4 2\nBig gear 5 1 6", READ, ""),
        ("   M1  M2\n0   4   2\n1   1   6\n\n[2 rows x 2 columns]", READ, ""),
        ("│ job │ M1 │ M2 │\n├─────┼────┼────┤\n│ A │ 4 │ 2 │\n│ B │ 1 │ 6 │", READ, ""),
    ]);
    assert_eq!(jobs("   loops  weight\n7      3       2\n4      1       5\n"), ":3:2 :1:5");
    assert_eq!(jobs("  name  loops weight\n  <chr> <dbl>  <dbl>\n1 A  3  2\n2 B  1  5\n"), "A:3:2 B:1:5");
    assert!(jobs("loops\tweight\n7\t3\t2\n4\t1\t5\n").contains("is the header one cell short?"));
}

#[test]
fn a_reading_that_may_be_wrong_is_told() {
    assert_told(&[
        ("job,M1,M2\nA,4,2\nSubtotal,4,2\nB,1,6", "4 2, 4 2, 1 6:", "row 3 (“Subtotal”) is read as a job"),
        ("job,M1 (min),M2 (h)\nA,4,2\nB,1,6", READ, "none is converted"),
        ("job M1 M2\nA 9 4 2\nB 8 1 6", READ, "“A 9” is read as a name"),
        ("m = 2\njob,loops,t\nA,1,4", "4:", "“t” is read as the processing time"),
        ("m = 2\njob,loops,weight,T\nA,1,2,4", "", "left out: T"),
        ("m = 2\njob,loops,weight,p\nA,1,2,4", "4:", "times by job"),
        ("m = 2\njob,loops,time\nA,1,100 200", "100200:", "is read as one time"),
        ("job;times\nA;4,2\nB;1,6", READ, "“4,2” is read as two times"),
        ("job,weight,times\nA,1,4;2", "4 | 2:", "is read as loops on one machine"),
    ]);
}

#[test]
fn what_cannot_be_read_gets_its_cause_and_place() {
    assert_told(&[
        ("job,M1,M2,M3\nA,4,2,", "row 2, column 4: a processing time is missing", ""),
        ("job,M1,M2,M3\nA,4,2,NA", "row 2, column 4:", "not “NA”"),
        ("job,loops,M1,M2\nA,1,3 min,1 min", "row 2, column 3:", "not “3 min”"),
        ("machine,J1,J2\nM1,4,x\nM2,2,y", "row 2, column 3:", "not “x”"),
        ("loops,weight,name\n1,1,A\n####,####,B\n2,1,C", "row 3, column 1:", "not “####”"),
        ("job,machine 1,time 1,machine 2,time 2\nA,1,4,2,2\nB,2,1,1,6", "row 3, column 2:", "a job shop"),
        ("job,route,M1,M2\nA,1-2,4,2\nB,2-1,1,6", "row 3, column 2:", "a job shop"),
        ("4 3\n4 2 7\n1 x 3\n5 5 1\n2 8 4", "line 3:", "only numbers"),
        ("3 2\n4 1 2 2\n1 1 6 2\n5 1 5 2", "line 2:", "pairs of a machine and a time"),
        ("shop = {\"jobs\": []}", "line 1: this is JSON with other text", ""),
        ("jobs:\n  - loops: 2", "line 2: this is YAML", ""),
        ("job & M1 \\\\\nA & 1 \\\\", "line 1: this is a LaTeX table", ""),
    ]);
}

#[test]
fn json_is_read_out_of_a_code_fence() {
    let fenced = "```json\n{\"jobs\": [{\"loops\": 3}]}\n```\n";
    assert_eq!(jobs(fenced), ":3:1");
    assert!(jobs(fenced.repeat(2)).starts_with("Part? the file has 2 blocks of JSON"));
    assert!(jobs(format!("Here:\n{}", fenced.replace("loops", "lops"))).contains("line 3: unknown key"));
    let with_machines = fenced.replacen('{', "{\"machines\": 2, ", 1);
    assert!(told(&format!("Here:\n{with_machines}")).ends_with("left out: line 1 (“Here:”)"));
}

#[test]
fn a_long_list_of_parts_is_cut_short() {
    let question = told(&"part:\n3 2\n0 5 1 3\n0 4 1 0\n0 1 1 9\n".repeat(120));
    assert!(question.ends_with("12 for part, and so on up to 120)"), "{question}");
}
