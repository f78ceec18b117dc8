console.log("19 42 report true");
