namespace PrecisionDeming.Studies.Limits;

/// <summary>The fixed acceptance limits of US proficiency testing. They are limits on total error.</summary>
internal static class CliaTable
{
    public const string Edition = "42 CFR part 493, as in force since July 2024";

    private const string
        Immunology = "493.927", Chemistry = "493.931", Endocrinology = "493.933", Toxicology = "493.937", Hematology = "493.941";

    public static IReadOnlyList<CliaEntry> All { get; } =
    [
        new(Immunology, "Alpha-1 antitrypsin", "A1AT|AAT|A1A|α1 antitrypsin", 20),
        new(Immunology, "Alpha-fetoprotein (tumor marker)", "AFP|alpha-fetoprotein", 20),
        new(Immunology, "Complement C3", "C3|C3c", 15),
        new(Immunology, "Complement C4", "C4", 20, 5, "mg/dL"),
        new(Immunology, "C-reactive protein (high sensitivity)",
            "hs-CRP|CRP hs|high sensitivity CRP|hs C-reactive protein", 30, 1, "mg/L")
        { Caution = "High-sensitivity assays only." },
        new(Immunology, "IgA", "immunoglobulin A", 20),
        new(Immunology, "IgE", "immunoglobulin E|total IgE", 20),
        new(Immunology, "IgG", "immunoglobulin G", 20),
        new(Immunology, "IgM", "immunoglobulin M", 20),

        new(Chemistry, "Alanine aminotransferase (ALT/SGPT)", "ALT|ALAT|SGPT|GPT|alanine transaminase", 15, 6, "U/L"),
        new(Chemistry, "Albumin", "ALB", 8),
        new(Chemistry, "Alkaline phosphatase", "ALP|ALKP|alk phos", 20),
        new(Chemistry, "Amylase", "AMY|AMYL|total amylase", 20),
        new(Chemistry, "Aspartate aminotransferase (AST/SGOT)", "AST|ASAT|SGOT|GOT|aspartate transaminase", 15, 6, "U/L"),
        new(Chemistry, "Bilirubin, total", "bilirubin|TBIL|TBILI|BILT|total bili", 20, 0.4, "mg/dL") { MolarMass = 584.66 },
        new(Chemistry, "Blood gas pCO2", "pCO2|PaCO2", 8, 5, "mmHg"),
        new(Chemistry, "Blood gas pO2", "pO2|PaO2", 15, 15, "mmHg"),
        new(Chemistry, "Blood gas pH", "pH", null, 0.04),
        new(Chemistry, "B-natriuretic peptide (BNP)", "BNP|B-type natriuretic peptide", 30),
        new(Chemistry, "Pro B-natriuretic peptide (proBNP)", "proBNP|NT-proBNP", 30),
        new(Chemistry, "Calcium, total", "calcium|Ca|total Ca", null, 1.0, "mg/dL") { MolarMass = 40.078, Charge = 2 },
        new(Chemistry, "Carbon dioxide", "CO2|TCO2|total CO2|bicarbonate|HCO3", 20) { NotIn = "mmHg|kPa" },
        new(Chemistry, "Chloride", "Cl", 5),
        new(Chemistry, "Cholesterol, total", "cholesterol|CHOL|TC|TCHOL|total chol", 10),
        new(Chemistry, "Cholesterol, high density lipoprotein (HDL)", "HDL|HDL-C|HDL cholesterol", 20, 6, "mg/dL")
        { MolarMass = 386.65 },
        new(Chemistry, "Cholesterol, low density lipoprotein (LDL)", "LDL|LDL-C|LDL cholesterol", 20),
        new(Chemistry, "Creatine kinase (CK)", "CK|CPK|total CK", 20),
        new(Chemistry, "CK-MB isoenzymes", "CK-MB|CK-MB mass", 25, 3, "ng/mL"),
        new(Chemistry, "Creatinine", "CREA|CREAT|CRE", 10, 0.2, "mg/dL") { MolarMass = 113.12 },
        new(Chemistry, "Ferritin", "FERR|FER", 20),
        new(Chemistry, "Gamma glutamyl transferase", "GGT|GGTP|gamma GT|γ-GT", 15, 5, "U/L"),
        new(Chemistry, "Glucose", "GLU|GLUC|GLC", 8, 6, "mg/dL")
        { MolarMass = 180.156, Caution = "Not for meters cleared for home use." },
        new(Chemistry, "Hemoglobin A1c", "HbA1c|A1c|HgbA1c|glycated hemoglobin", 8)
        { NotIn = "mmol/mol", Caution = "Percent of the result, not percentage points." },
        new(Chemistry, "Iron, total", "iron|Fe", 15),
        new(Chemistry, "Lactate dehydrogenase (LDH)", "LDH|LD", 15),
        new(Chemistry, "Magnesium", "Mg", 15),
        new(Chemistry, "Phosphorus", "PHOS|phosphate|PO4|inorganic phosphate", 10, 0.3, "mg/dL") { MolarMass = 30.974 },
        new(Chemistry, "Potassium", "K", null, 0.3, "mmol/L") { MolarMass = 39.098, Charge = 1 },
        new(Chemistry, "Prostate specific antigen, total", "PSA|tPSA|total PSA|prostate specific antigen", 20, 0.2, "ng/mL"),
        new(Chemistry, "Sodium", "Na", null, 4, "mmol/L") { MolarMass = 22.99, Charge = 1 },
        new(Chemistry, "Total iron binding capacity (TIBC)", "TIBC", 20) { Caution = "Direct measurement only." },
        new(Chemistry, "Total protein", "TP|TPROT", 8),
        new(Chemistry, "Triglycerides", "triglyceride|TRIG|TG", 15) { NotIn = "ng/mL" },
        new(Chemistry, "Troponin I", "TnI|cTnI|hs-TnI|hs-cTnI|trop I|hs troponin I", 30, 0.9, "ng/mL")
        { Caution = "The amount is 900 ng/L, far above high-sensitivity cut-offs." },
        new(Chemistry, "Troponin T", "TnT|cTnT|hs-TnT|hs-cTnT|trop T|hs troponin T", 30, 0.2, "ng/mL")
        { Caution = "The amount is 200 ng/L, far above high-sensitivity cut-offs." },
        new(Chemistry, "Urea nitrogen", "BUN|urea N", 9, 2, "mg/dL")
        { MolarMass = 28.014, MolarName = "urea", Caution = "The amount is of nitrogen, not of urea." },
        new(Chemistry, "Uric acid", "UA|urate|URIC", 10),

        new(Endocrinology, "Cancer antigen (CA) 125", "CA 125|cancer antigen 125", 20),
        new(Endocrinology, "Carcinoembryonic antigen (CEA)", "CEA", 15, 1, "ng/mL"),
        new(Endocrinology, "Cortisol", "CORT", 20),
        new(Endocrinology, "Estradiol", "E2|oestradiol", 30),
        new(Endocrinology, "Folate, serum", "folate|FOL|folic acid", 30, 1, "ng/mL") { MolarMass = 441.4 },
        new(Endocrinology, "Follicle stimulating hormone", "FSH", 18, 2, "IU/L"),
        new(Endocrinology, "Free thyroxine", "FT4|free T4", 15, 0.3, "ng/dL") { MolarMass = 776.87 },
        new(Endocrinology, "Human chorionic gonadotropin", "hCG|beta hCG|β-hCG|bhCG|total hCG", 18, 3, "mIU/mL"),
        new(Endocrinology, "Luteinizing hormone", "LH|luteinising hormone", 20),
        new(Endocrinology, "Parathyroid hormone", "PTH|iPTH|intact PTH", 30),
        new(Endocrinology, "Progesterone", "PROG", 25),
        new(Endocrinology, "Prolactin", "PRL", 20),
        new(Endocrinology, "Testosterone", "TESTO|total testosterone", 30, 20, "ng/dL") { MolarMass = 288.42 },
        new(Endocrinology, "T3 uptake", "T3U|T-uptake", 18),
        new(Endocrinology, "Triiodothyronine", "T3|TT3|total T3", 30),
        new(Endocrinology, "Thyroid-stimulating hormone", "TSH|thyrotropin", 20, 0.2, "mIU/L"),
        new(Endocrinology, "Thyroxine", "T4|TT4|total T4|total thyroxine", 20, 1.0, "mcg/dL") { MolarMass = 776.87 },
        new(Endocrinology, "Vitamin B12", "B12|vit B12|cobalamin", 25, 30, "pg/mL") { MolarMass = 1355.37 },

        new(Toxicology, "Acetaminophen", "paracetamol|APAP", 15, 3, "mcg/mL") { MolarMass = 151.16 },
        new(Toxicology, "Alcohol, blood", "alcohol|ethanol|EtOH", 20),
        new(Toxicology, "Blood lead", "lead|Pb", 10, 2, "mcg/dL") { MolarMass = 207.2 },
        new(Toxicology, "Carbamazepine, total", "carbamazepine|CBZ", 20, 1.0, "mcg/mL") { MolarMass = 236.27 },
        new(Toxicology, "Digoxin, total", "digoxin", 15, 0.2, "ng/mL") { MolarMass = 780.94 },
        new(Toxicology, "Gentamicin", "GENT", 25),
        new(Toxicology, "Lithium", "Li", 15, 0.3, "mmol/L") { MolarMass = 6.94, Charge = 1 },
        new(Toxicology, "Phenobarbital", "phenobarbitone", 15, 2, "mcg/mL") { MolarMass = 232.24 },
        new(Toxicology, "Phenytoin, total", "phenytoin|PHT", 15, 2, "mcg/mL") { MolarMass = 252.27 },
        new(Toxicology, "Salicylate", "salicylates|SALI", 15, 2, "mcg/mL") { MolarMass = 138.12 },
        new(Toxicology, "Theophylline", "THEO", 20),
        new(Toxicology, "Tobramycin", "TOBRA", 20),
        new(Toxicology, "Valproic acid, total", "valproic acid|valproate|VPA", 20),
        new(Toxicology, "Vancomycin", "VANC|VANCO", 15, 2, "mcg/mL") { MolarMass = 1449.25 },

        new(Hematology, "Erythrocyte count", "RBC|erythrocytes|red cell count|red blood cells", 4),
        new(Hematology, "Hematocrit", "HCT|PCV", 4) { Caution = "Percent of the result, not percentage points." },
        new(Hematology, "Hemoglobin", "Hb|HGB", 4),
        new(Hematology, "Leukocyte count", "WBC|leukocytes|leucocytes|white cell count|white blood cells", 10),
        new(Hematology, "Platelet count", "PLT|platelets|thrombocytes", 25),
        new(Hematology, "Fibrinogen", "FIB|FBGN", 20),
        new(Hematology, "Partial thromboplastin time", "PTT|aPTT|activated partial thromboplastin time", 15),
        new(Hematology, "Prothrombin time (seconds or INR)", "PT|INR|PT-INR", 15) { NotIn = "%" },
    ];
}
