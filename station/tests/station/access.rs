//! Logging in, roles, and forms from elsewhere.

use poverka_archive::{Quantity, Role};

use crate::browser::encode;
use crate::site::{PASSWORD, Site};

const PERIOD: &str = "?kind=two_hour&start=2025-05-20T00:00:00%2B05:00";

#[test]
fn every_route_asks_for_its_role_and_its_token() {
    let site = Site::new("");
    site.record(0, 0, &[(Quantity::Mass, 0.0)]);
    let station = site.serve();
    let mut metrologist = station.log_in("metrologist");
    for procedure in ["petrolsoft/kmh", "petrolsoft/mass-meter"] {
        let typed = [("procedure", procedure), ("place", "1/sikn"), ("control", "2/sikn")];
        metrologist.submit_to("/", "/documents/new", &typed).location();
    }
    let of_period = |path: &str| format!("{path}{PERIOD}");
    let routes = [
        ("GET", Role::Viewer, "/ /events /records /records/1 /reports /passports /acts /kmh /provings /calculations".to_owned()),
        ("GET", Role::Viewer, "/documents/1 /documents/2 /factors /password /about".to_owned()),
        ("GET", Role::Viewer, ["/report", "/register", "/act"].map(of_period).join(" ")),
        ("GET", Role::Operator, "/import /documents/1/edit /documents/1/measurement ".to_owned() + &of_period("/passport")),
        ("GET", Role::Metrologist, "/records/1/edit /documents/2/edit /users /users/1".to_owned()),
        ("POST", Role::Operator, "/poll /import /documents/1/edit /documents/1/copy /documents/1/delete".to_owned()),
        ("POST", Role::Operator, ["/passport", "/act/save"].map(of_period).join(" ")),
        ("POST", Role::Metrologist, "/records/1/edit /documents/new /documents/2/edit /documents/2/copy /documents/2/delete /users /users/1".to_owned()),
    ];
    let mut users = Role::ALL.map(|role| (role, station.log_in(role.name())));
    for (method, least, paths) in &routes {
        for request in paths.split(' ').map(|path| format!("{method} {path}")) {
            let refused = station.stranger().send(&request, "", b"");
            assert!(refused.status == 403 || refused.location().starts_with("/login"), "{request}");
            for (role, browser) in &mut users {
                let form =
                    encode(&browser.get("/password").filled(&[("procedure", "petrolsoft/mass-meter")]));
                let status = browser.send(&request, "", form.as_bytes()).status;
                let expected: &[u16] = if *role < *least {
                    &[403]
                } else if *method == "GET" {
                    &[200]
                } else {
                    &[200, 303, 422]
                };
                assert!(expected.contains(&status), "{request} as {role:?}: {status}");
            }
            if *method == "POST" {
                metrologist.send(&request, "", b"csrf=").shows("Форма устарела");
            }
        }
    }
    assert_eq!(metrologist.get("/logout").status, 405);
    assert_eq!(metrologist.get("/documents/99").status, 404);
}

#[test]
fn a_form_must_come_from_the_stations_own_page_and_be_small() {
    let site = Site::new("url: https://sikn.example/");
    let station = site.serve();
    let login = station
        .stranger()
        .submit("/login?next=//elsewhere.example", &[("login", "viewer"), ("password", PASSWORD)]);
    assert!(login.header("set-cookie").unwrap().ends_with("; HttpOnly; SameSite=Lax; Secure"));
    assert_eq!(login.location(), "/");
    let without_cookie =
        station.stranger().get("/login").filled(&[("login", "viewer"), ("password", PASSWORD)]);
    assert_eq!(station.stranger().post("/login", &without_cookie).status, 403);

    let mut browser = station.log_in("viewer");
    let page = browser.get("/");
    assert!(page.header("content-security-policy").unwrap().starts_with("default-src 'none'"));
    let (own, anothers) = (encode(&page.form()), station.log_in("operator").get("/").form());
    assert_eq!(browser.post("/logout", &anothers).status, 403);
    for foreign in
        ["Origin: https://elsewhere.example\r\n", "Origin: null\r\n", "Sec-Fetch-Site: same-site\r\n"]
    {
        browser.send("POST /logout", foreign, own.as_bytes()).shows("с другого сайта");
    }
    assert_eq!(browser.send("POST /password", "", &vec![b'a'; (1 << 20) + 1]).status, 413);
    assert_eq!(station.stranger().send("POST /import", "", &vec![b'a'; (1 << 20) + 1]).status, 413);

    let mut copy = browser.clone();
    assert_eq!(
        browser.send("POST /logout", "Origin: https://sikn.example\r\n", own.as_bytes()).location(),
        "/login"
    );
    assert_eq!(copy.get("/about").location(), "/login?next=%2Fabout");
}

#[test]
fn guessing_is_slowed_even_for_the_right_password() {
    let site = Site::new("");
    let station = site.serve();
    let mut browser = station.stranger();
    let mut attempt =
        |password: &str| browser.submit("/login", &[("login", "operator"), ("password", password)]);
    assert_eq!([(); 4].map(|()| attempt("неверный").status), [401; 4]);
    let early = attempt(PASSWORD);
    assert_eq!((early.status, early.header("retry-after").is_some()), (429, true));
    assert_eq!(early.form()["login"], "operator");
    station.log_in("viewer");
}

#[test]
fn a_change_to_a_user_reaches_their_sessions() {
    let site = Site::new("");
    let station = site.serve();
    let [mut first, mut second, mut viewer, mut metrologist] =
        ["operator", "operator", "viewer", "metrologist"].map(|login| station.log_in(login));
    first
        .submit(
            "/password",
            &[("current", PASSWORD), ("password", "новый пароль"), ("repeat", "новый пароль")],
        )
        .location();
    assert_eq!((first.get("/").status, second.get("/").status), (200, 303));

    assert_eq!(site.run("user role station.yaml operator viewer", "").0, 0);
    assert_eq!(first.get("/import").status, 403);
    metrologist.submit("/users/1", &[("action", "disable")]).location();
    assert_eq!(viewer.get("/").status, 303);
    metrologist.submit("/users/3", &[("role", "viewer")]).shows("Последнего метролога");

    let refused = metrologist.submit(
        "/users",
        &[("login", "Operator"), ("full_name", "<b>"), ("password", "кратко"), ("repeat", "иначе")],
    );
    assert_eq!(refused.fault("login"), "Пользователь «Operator» уже есть.");
    assert_eq!(
        (refused.fault("repeat").as_str(), refused.form()["full_name"].as_str()),
        ("Пароли не совпадают.", "<b>")
    );
    assert!(refused.fault("password").contains("от 8") && !refused.body.contains("кратко"));
}
